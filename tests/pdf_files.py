"""PDF files written by hand."""

import zlib


def page(*lines):
    """Each line is its text, or that and the size of its type. An empty one leaves a gap."""
    commands, height = [], 780
    for line in lines:
        text, size = (line, 10) if isinstance(line, str) else line
        height -= size * 1.3
        commands.append(f"BT /F1 {size} Tf 60 {height:.1f} Td <{text.encode('cp1252').hex()}> Tj ET")
    return "\n".join(commands).encode()


def pdf(*pages, trailer=""):
    font = b"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"
    kids = " ".join(f"{4 + 2 * number} 0 R" for number in range(len(pages)))
    tree = f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>"
    objects = [b"<< /Type /Catalog /Pages 2 0 R >>", tree.encode(), font]
    for commands in map(zlib.compress, pages):
        objects += [
            b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents %d 0 R"
            b" /Resources << /Font << /F1 3 0 R >> >> >>" % (len(objects) + 2),
            b"<< /Filter /FlateDecode /Length %d >>\nstream\n%b\nendstream" % (len(commands), commands),
        ]
    content, table = b"%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(content):010} 00000 n \n"
        content += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    end = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R {trailer} >>\nstartxref\n{len(content)}\n%%EOF\n"
    return content + (table + end).encode()
