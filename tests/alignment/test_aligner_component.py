import pickle

import pytest
import spacy
from spacy.tokens import DocBin
from spacy.training import Example

from spacy_simplify import ModelError, SimplifyError, storage
from spacy_simplify.alignment.hmm import START
from spacy_simplify.components.aligner import FILE_NAME, KIND, LINKS_KEY


def pipeline(**config):
    nlp = spacy.blank("xx")
    nlp.add_pipe("sentencizer")
    nlp.add_pipe("sentence_aligner", config=config)
    return nlp


def paired(nlp, hard, easy):
    doc = nlp.make_doc(" ".join(hard))
    doc._.counterpart = easy
    return doc


def indices(links):
    return [(link.source, link.target) for link in links]


def test_every_form_of_input_gives_the_same_links(bridge):
    (hard, easy, expected), nlp = bridge, pipeline()
    aligner, easy_doc = nlp.get_pipe("sentence_aligner"), nlp(" ".join(easy))
    links = aligner.align(hard, easy)
    assert indices(links) == expected
    assert aligner.align(nlp(" ".join(hard)), easy_doc) == links
    for counterpart in (easy, " ".join(easy), easy_doc, easy_doc.sents):
        doc = nlp(paired(nlp, hard, counterpart))
        assert doc._.sentence_alignment == links
        assert doc._.counterpart_sentences == easy


def test_links_belong_to_their_counterpart(bridge):
    nlp = pipeline()
    assert nlp("No counterpart.")._.sentence_alignment is None
    assert nlp(paired(nlp, bridge[0], ""))._.sentence_alignment == []
    assert nlp(paired(nlp, [], bridge[1]))._.sentence_alignment == []
    doc = nlp(paired(nlp, *bridge[:2]))
    doc._.counterpart = "Another text."
    assert doc._.sentence_alignment is None


def test_results_survive_docbin_and_two_processes(bridge):
    nlp = pipeline()
    docs = list(nlp.pipe([paired(nlp, *bridge[:2]) for _ in range(4)], n_process=2, batch_size=1))
    stored = DocBin(store_user_data=True, docs=docs).to_bytes()
    restored = list(DocBin(store_user_data=True).from_bytes(stored).get_docs(nlp.vocab))
    assert [indices(doc._.sentence_alignment) for doc in restored] == [bridge[2]] * 4
    assert restored[0]._.counterpart == bridge[1]
    restored[0].user_data[LINKS_KEY]["format_version"] = 99
    with pytest.raises(ModelError, match="Upgrade"):
        _ = restored[0]._.sentence_alignment


def test_the_fitted_hmm_is_saved_with_the_pipeline(bridge, tmp_path):
    nlp = pipeline(method="hmm")
    doc = nlp(paired(nlp, *bridge[:2]))
    nlp.initialize(lambda: [Example(nlp.make_doc(doc.text), doc)] * 3)
    learned = nlp.get_pipe("sentence_aligner").aligner.transitions
    assert learned != START
    nlp.to_disk(tmp_path)
    copies = (
        spacy.load(tmp_path),
        pipeline(method="hmm").from_bytes(nlp.to_bytes()),
        pickle.loads(pickle.dumps(nlp)),
    )
    for copy in copies:
        assert copy.get_pipe("sentence_aligner").aligner.transitions == learned
        assert indices(copy(paired(copy, bridge[0], " ".join(bridge[1])))._.sentence_alignment) == bridge[2]
    other = spacy.load(tmp_path, config={"components.sentence_aligner.method": "crf"})
    assert indices(other.get_pipe("sentence_aligner").align(*bridge[:2])) == bridge[2]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"junk", "damaged"),
        (storage.pack(KIND, 1, {"method": "crf", "learned": [1.0]}), "damaged"),
        (storage.pack(KIND, 1, {}), "damaged"),
        (storage.pack(KIND, 2, {}), "Upgrade"),
        (None, "Cannot read"),
    ],
    ids=["junk", "short", "empty", "newer", "missing"],
)
def test_a_bad_file_is_explained(data, message, tmp_path):
    if data:
        (tmp_path / FILE_NAME).write_bytes(data)
    with pytest.raises(ModelError, match=message):
        pipeline().get_pipe("sentence_aligner").from_disk(tmp_path)


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ({"method": "magic"}, "Choose one of: crf"),
        ({"threshold": 0.5}, "has no threshold"),
        ({"method": "dp", "threshold": 50}, "at most 1"),
    ],
)
def test_bad_settings(config, message):
    with pytest.raises(SimplifyError, match=message):
        pipeline(**config)


def test_bad_input():
    nlp = pipeline()
    aligner, doc = nlp.get_pipe("sentence_aligner"), nlp.make_doc("One here. Two here.")
    with pytest.raises(SimplifyError, match="sentencizer"):
        aligner.align(doc, ["One here."])
    for value in (3, [3], b"bytes"):
        with pytest.raises(SimplifyError, match="list of strings"):
            doc._.counterpart = value
    with pytest.raises(SimplifyError, match="Use 'hmm'"):
        aligner.fit([])
    with pytest.raises(SimplifyError, match="max_length"):
        aligner.align(["One."], "a" * (nlp.max_length + 1))
