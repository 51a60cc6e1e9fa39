"""Kinds of sentence that a rule once made false or ungrammatical, each with the words that must stand."""

import pytest

SPLITS = [
    ("The court rejected claims that too much time had passed, and it was not possible to hold a trial.", ", and it was"),
    ("The school is notable not only as a place of learning, but also as the oldest building in the town.", ", but also"),
    ("The club signed Pat Quinn, who had been fired by Vancouver in 1997, to serve as head coach.", "Quinn, who"),
    ("Among 6- to 7-year-olds, who have grown up with online television, the average score was 98.", "olds, who"),
    ("After singing two songs by the band in May, she left the show with a small prize.", "sang two songs"),
    ("It is not true that the firm sold the mill and the town lost work in May and closed the school.", "May and closed"),
    ("The table lists the number of cells in each sample, and what they look like under a lens.", ", and what they"),
    ("The price depends on the type of fuel, the size of the plant and how the plant is run.", "and how the plant"),
    ("She wrote often to her father, who lives in Peru and whom she has not seen for years.", "father, who lives"),
    ("In the north, the schools were closed and many other staff told to go home early.", "and many other staff"),
    ("The race for these jobs is so fierce, she keeps her work a secret from her family.", "fierce, she"),
    ("Ricketts retired from the navy in June 1944 and died at his home in Surrey a year later.", "1944 and died"),
    ("Hunter, said to be a spy, wrote a series of books about the war in the east.", "spy, wrote"),
    ("The main uses of the new drug in older children include: The drug is given to them by mouth.", "include: The"),
    ("The ruling was a huge blow to the ANC, which had to regroup over the next ten years.", "ANC"),
    ("The echidna has the largest cortex of any mammal, taking up half of the volume of its brain.", "mammal, taking"),
    ("Darwin wrote about the question in a letter in 1871, suggesting that life began in a pond.", "1871, suggesting"),
    ("Held in the city of Seattle, the two teams were tied when the series was stopped.", "Seattle, the two"),
    ("The new house will look much like the old one, which has a huge garden at the back.", "the old one"),
    ("Sales fell in the spring, the firm lost half of its value and its chief was forced out.", "value and its"),
    ("Although this is not the only reason to use it, the library will make your code much shorter.", "Although this"),
    ("The team found mould at Times Square, a trace of lead on a rail and rats in a bin.", "Square, a trace"),
    ("The league is a hockey league made up of thirty teams, founded in the winter of 1917.", "league made up"),
    ('"Thank You" is a song by the rapper Busta Rhymes, released as a single in November 2013.', '"Thank You" is'),
    ("The state spends only $650 on each person in a year,” Shepherd said.", "year,” Shepherd said."),
    ("(Krips was raised a Catholic, but would have been barred from work because of his father).", "Catholic, but"),
]  # fmt: skip
SUBSTITUTIONS = [
    ("The region comprises the eastern half of the island.", "comprises"),
    ("The town had a very high rate of infant mortality.", "infant mortality"),
    ("The firm would need an approximately 40% increase in sales.", "an approximately"),
    ("They are proposing to deliver the goods from a new depot.", "proposing to"),
    ("You may see private data in the course of doing your work.", "in the course of doing"),
    ("Excessive bail shall not be required.", "be required"),
    ("The tenant shall make no alterations, modifications or additions.", "modifications"),
    ("He suffered from gout and from chronic back pain.", "suffered from gout"),
    ("The cilia are often lost subsequent to an infection.", "lost after an"),
    ("It was the fifth annual event.", "fifth annual"),
    ("The cells of one individual may have two genotypes.", "one individual"),
    ("The court held that the Fourth Amendment required exclusion of the evidence.", "required exclusion"),
    ("Alopecia is the loss of hair from the head.", "Alopecia is"),
    ("The baby grows in the womb (uterus).", "(uterus)"),
    ("He is best known as a painter of ships.", "known as a painter"),
    ("However, the survey found that few people saved money.", "the survey found"),
]
DELETIONS = [
    ("The party is one of the two major political parties in the country.", "two major"),
    ("The road is closed to all cars in winter.", "in winter"),
    ("She was the first woman to fly across the sea in 1928.", "in 1928"),
    ("He earned a degree in 1976, and a doctorate in 1979.", "degree in 1976"),
    ("Mather wrote the book with co-author John Boslough.", "co-author John"),
    ("Half the size of Taiwan, it has an area of 18,575 square kilometres (7,172 sq mi).", "Taiwan, it"),
]
NEVER = ("But,", ". Whose", ". You was", ". The one ", ". This had to", "changes, changes")


@pytest.mark.parametrize(("text", "kept"), SPLITS + SUBSTITUTIONS)
def test_the_right_words_stand_in_faithful_mode(simplify, text, kept):
    result = simplify("combined", text)
    assert kept in result.text
    assert not any(sentence.skipped == "internal error" for sentence in result.sentences)


@pytest.mark.parametrize(("text", "kept"), DELETIONS)
def test_the_right_words_stand_in_concise_mode(simplify, text, kept):
    assert kept in simplify("combined", text, mode="concise").text


def test_no_engine_writes_these(simplify, engine):
    outputs = [simplify(engine, text).text for text, _ in SPLITS + SUBSTITUTIONS]
    assert [output for output in outputs if any(words in output for words in NEVER)] == []
