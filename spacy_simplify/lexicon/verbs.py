"""Classes of verbs that decide how a clause without its own tense or subject can stand alone."""

from spacy_simplify.lexicon.classes import word_set

# A bare "-ed" form of one of these, with no object, is a past tense and no passive.
INTRANSITIVE = word_set(
    """die live work serve graduate arrive remain stay appear emigrate immigrate retire study travel exist
    occur happen last succeed participate compete resign settle return move play start begin continue
    attend join reside consist belong disappear emerge escape collapse act enlist enrol enroll focus
    contribute perform peak debut finish end fail agree decide try intensify weaken dissipate lecture
    campaign star result respond refuse specialize specialise embark proceed"""
)
# With or without an object: "opened in May" may be either voice.
EITHER_VOICE = word_set(
    """open close change develop expand increase decrease merge marry train air premiere dissolve split form
    reopen launch spread improve sell transfer relocate educate divorce operate"""
)
# These keep a noun after them in the passive: "was named captain".
KEEP_OBJECT = word_set(
    """name rename call give award elect appoint make grant offer pay crown declare consider dub nickname
    designate proclaim ordain vote teach tell show send deny rank rate title entitle term label assign
    create promise fine charge deem christen commission consecrate select choose allow re-elect reelect"""
)
# "A film directed by X" was directed; the event is over.
PAST_EVENTS = word_set(
    """direct write release found build bear create develop design produce publish compose record establish
    invent discover paint construct launch introduce form erect complete commission educate raise train
    film shoot adapt inspire sign draft appoint elect open describe release manufacture edit illustrate
    co-write co-found conceive devise patent ordain acquire carve restore rebuild donate excavate unveil enact
    spot steal ratify renovate demolish consecrate inaugurate"""
)
# "A wine produced in Tuscany" still is; "a film produced in 1950" was.
ONCE_OR_STILL = word_set("produce manufacture publish form raise train describe")
# "A town located in X" is located there for as long as the main clause holds.
LASTING_STATES = word_set(
    """locate situate base know use find call own operate surround border characterize characterise derive
    name consider regard headquarter connect serve cause mark dominate cover divide inhabit speak associate
    relate classify abbreviate compose make run manage maintain govern distribute nickname
    sponsor bisect"""
)
# As participles these work as prepositions or conjunctions: "compared with", "followed by".
LINKING = word_set(
    """follow compare combine couple give base provide ask leave take see say put tell accompany precede
    suppose grant oppose include add pair mix concern mean face arm dress marry go come"""
)
# The subject of one of these, after a comma, is often the whole clause before it.
RESULTS = word_set(
    """make cause result lead allow leave force give create bring mean prompt enable help prevent reduce
    increase end earn provide ensure spark trigger raise permit render put require suggest indicate
    contribute explain anger surprise upset please worry shock delay limit mark set save cost turn keep
    encourage affect improve lower kill injure produce reflect prove show happen occur take involve
    attract draw inspire secure win generate add boost threaten necessitate imply pave open
    bury trap hurt destroy damage hint disrupt strand weaken strengthen deprive expose"""
)
# The subject of one of these, after a comma, may be a thing or the whole clause.
EFFECTS = word_set("impose place pose lend yield block cut push drive send shift slow stop protect remove")
# Participles that work as prepositions or comments, and have no finite form with the same sense.
NOT_VERBAL = word_set(
    """owe include follow accord depend use range start begin be have mean regard concern consider give base
    assume suppose provide pend exclude bar count compare speak judge say add note cite claim argue state
    end date hope try seek aim intend believe think look wait average total totaling respect involve"""
)
# After an object, the participle of one of these may tell of that object: "issued a coin, replacing ...".
RELATING = word_set(
    """replace comprise cover contain feature represent consist offer provide connect link serve form
    constitute account span carry hold measure weigh list show depict describe chronicle detail exceed
    surpass support continue"""
)
# Verbs of lasting states: they have no moment after which something else could follow.
STATIVE = word_set(
    """be have live know own contain belong consist exist remain stay want need like love believe think
    seem work study serve lie stand sit hold include mean cost weigh resemble lack"""
)
# What one of these happens "before" may never have happened: "died before finishing it".
INTERRUPTING = word_set(
    """die leave stop quit retire resign withdraw collapse crash sink end close disband dissipate weaken drop
    abandon fail escape flee vanish disappear expire explode break fall turn perish lose split dissolve"""
)
# "When" before one of these means "after".
TURNING_POINTS = word_set(
    "die end close retire resign collapse fail break finish dissolve abolish merge expire"
)
# The noun after one of these says what the subject is or should be, and is no second thing.
PREDICATING = word_set(
    "be become remain turn develop evolve grow resemble constitute represent prefer favor favour choose mean"
)
# After a comma, the participle of one of these reports what the subject said.
REMARKING = word_set(
    "say add note state argue claim explain insist warn declare complain write admit conclude rule"
)
# The object of one of these exists, even in a general truth: "The gland makes a hormone that ...".
YIELDING = word_set(
    "produce release contain form secrete generate create build develop write publish include"
)
# What one of these says after a comma is said of the subject: "Bad is his third album, released in 1987".
OF_THE_SUBJECT = word_set("locate situate base release direct write publish produce headquarter")
# In the present tense too, the object of one of these is one particular thing.
HOLDING = word_set("have contain include feature own run operate house host follow meet find use publish")
