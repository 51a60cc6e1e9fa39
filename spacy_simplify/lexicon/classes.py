"""Closed lists of words, by what they do to a statement."""


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


# The only words that a rule may write without naming a source word that they replace.
FUNCTION_WORDS = word_set(
    """the a an this that these those it its they their there then and but so however also still yet
    is are was were am be been being has have had do does did by of to in at meanwhile when
    because after before on even though include included them 's , . : ;"""
)
NEGATIONS = word_set("no not n't n’t never none nobody nothing nowhere neither nor without cannot non")
QUANTIFIERS = word_set(
    """no none few little many much most more less least fewer several some any all every each both either
    neither only half enough everyone everybody everything anyone anybody anything nobody nothing certain
    such another other others someone somebody something"""
)
# With one of these in its subject, what is said of a group is not said of each thing named.
SCOPE_QUANTIFIERS = QUANTIFIERS - {"both", "another", "such", "other"}
HEDGES = word_set(
    """allegedly apparently arguably possibly probably perhaps maybe likely unlikely presumably reportedly
    reputedly supposedly purportedly seemingly ostensibly potentially hopefully theoretically ideally
    hardly scarcely barely rarely seldom almost nearly otherwise according alleged supposed possible
    unconfirmed rumoured rumored"""
)
FREQUENCY_ADVERBS = word_set(
    """usually often sometimes generally typically normally occasionally frequently commonly traditionally
    mostly mainly largely partly formerly originally initially previously once historically"""
)
FOCUSING_ADVERBS = word_set("particularly especially notably namely mainly mostly chiefly primarily")
CONDITIONALS = word_set(
    "if unless whether assuming supposing suppose imagine lest whenever wherever otherwise"
)
CONDITIONAL_PHRASES = ("provided that", "providing that", "in case", "long as", "the event", "on condition")
# After one of these, the writer does not vouch for what follows.
DISTANCING_WORDS = word_set(
    """allegedly apparently arguably possibly probably perhaps maybe presumably reportedly reputedly
    supposedly purportedly seemingly ostensibly hopefully theoretically ideally hypothetically legend"""
)
GROUP_NOUNS = word_set(
    """government company council committee army police team group band court parliament board agency
    authority family firm union crew staff public force troop commission ministry department organization
    organisation party club jury senate congress navy administration charity university bank people"""
)
SPEECH_VERBS = word_set(
    """say tell claim argue state report add explain write announce note suggest believe think insist
    warn admit deny ask reply recall declare allege assert maintain contend conclude estimate predict
    observe comment remark complain stress acknowledge confirm point agree continue"""
)
# What follows these is wished for, planned or pretended, and need not exist.
INTENSIONAL_WORDS = word_set(
    """want wish hope seek plan propose intend expect imagine dream pretend promise need require demand
    request try attempt aim fail refuse prevent avoid deny lack ban forbid prohibit doubt fear suspect
    accuse allege claim believe think suppose assume consider seem appear threaten call look proposal
    belief theory rumour rumor legend myth idea possibility"""
)
MESSAGE_NOUNS = word_set(
    "letter note message statement report sign email tweet post article notice memo text book document"
)
RELATIVE_WORDS = word_set("who whom which whose that where when")
PERSONAL_PRONOUNS = word_set("i you he she it we they me him her us them")
PLURAL_WORDS = word_set("we they you us them these those both many several few people police cattle others")
MONTHS = word_set("january february march april may june july august september october november december")
TIME_NOUNS = MONTHS | word_set(
    """monday tuesday wednesday thursday friday saturday sunday time year month week day hour minute
    second century decade period era season morning afternoon evening night noon midnight spring summer
    autumn winter weekend date moment age today tomorrow yesterday end deadline"""
)
# Nouns that mean little without their "of" phrase.
PARTITIVE_NOUNS = word_set(
    """number lot part kind type sort form group series variety range set majority minority rest half
    third quarter percent % couple pair amount total one piece bit portion share proportion handful host
    dozen hundred thousand million billion plenty deal collection combination mixture class member"""
)
KIND_NOUNS = word_set("type kind form genre class breed species genus style variety branch subgenre subtype")
# Nouns that say next to nothing without the words that describe them.
EMPTY_NOUNS = word_set(
    """role part way figure factor feature aspect thing place time point degree extent level manner size case
    rate pace speed sense fashion situation position state condition"""
)
PERSON_NOUNS = word_set(
    """man woman boy girl child person people father mother son daughter brother sister wife husband uncle
    aunt cousin nephew niece grandson granddaughter grandfather grandmother parent widow friend king queen
    prince princess emperor empress duke earl lord lady bishop pope priest monk saint president minister
    governor mayor senator chairman chairwoman chief head leader director manager founder owner author
    writer poet novelist editor journalist reporter critic artist painter sculptor composer singer musician
    actor actress producer architect engineer scientist professor teacher student researcher doctor nurse
    surgeon lawyer judge officer soldier general captain commander pilot player coach champion farmer
    worker employee resident citizen spokesman spokeswoman spokesperson secretary executive expert analyst
    economist historian philosopher politician activist member colleague partner volunteer patient driver
    designer developer inventor explorer merchant businessman ruler successor predecessor heir guitarist
    drummer pianist physicist chemist biologist mathematician astronomer psychologist consultant adviser
    advisor assistant candidate veteran native graduate entrepreneur specialist user customer visitor
    tourist reader rebel pirate thief settler investigator inspector physician clinician employer landlord
    tenant applicant attorney prosecutor scholar creator co-founder photographer filmmaker footballer
    athlete wrestler comedian presenter songwriter rapper lecturer official ambassador deputy teenager
    victim fan villager god goddess hero cricketer racer boxer sailor dancer diplomat statesman theologian
    linguist botanist psychiatrist broadcaster publisher screenwriter playwright cartoonist illustrator
    banker investor industrialist philanthropist nobleman lieutenant colonel admiral sergeant detective
    mentor ally rival commissioner chancellor representative congressman archbishop missionary campaigner
    organizer organiser vocalist bassist administrator advocate ancestor applicant arbitrator archaeologist
    astronaut auditor barrister bookkeeper chef claimant clergyman clerk climber collector companion constable
    coroner correspondent curator cyclist defendant defenceman delegate descendant detainee duchess countess
    fisherman geneticist goalkeeper goaltender golfer guest immigrant inmate instructor juror knight landowner
    magistrate meteorologist midfielder monarch narrator naturalist neuroscientist nominee nun offender
    organist participant passenger pastor pathologist performer physiologist plaintiff prisoner protagonist
    pupil quarterback referee regent registrar schoolteacher servant shopper skater skier spy sultan
    supervisor supporter survivor suspect swimmer treasurer tsar tutor violinist winger witness zoologist
    reviewer observer protester demonstrator firefighter prosecutor councillor strategist"""
)
KIN_NOUNS = word_set(
    """son daughter child grandson granddaughter nephew niece father mother parent friend wife husband widow
    brother sister cousin uncle aunt"""
)
PLACE_NOUNS = word_set(
    """city town village commune municipality county district region province state country island river
    lake mountain valley area place site suburb capital port harbour harbor park street road station
    airport school college university hospital museum church building castle palace house home camp
    prison farm factory office hotel theatre theater library settlement community neighborhood
    neighbourhood parish borough township canton department territory colony kingdom"""
)
SITE_NOUNS = word_set(
    """inn hall hut room cave sea ocean coast shore beach bay forest desert field garden laboratory lab
    workshop mill mine market shop restaurant clinic court monastery abbey academy institute club north south
    east west mud soil atmosphere surface brain liver lung stomach intestine gut kidney heart blood
    bloodstream marrow skin nucleus cytoplasm cell nest burrow warehouse studio base"""
)
SEAT_NOUNS = word_set("seat centre center headquarters birthplace capital")
COMPASS_NOUNS = word_set("north south east west northeast northwest southeast southwest centre center part")
THING_NOUNS = PLACE_NOUNS | word_set(
    """album song single film movie book novel story poem play opera show series episode game program
    programme magazine newspaper article report study survey paper letter map name word term language
    company firm agency bank council committee government organization organisation party club law act bill
    plan project system method process theory device machine engine car ship boat train aircraft vehicle
    bridge tower wall line route railway highway canal dam tunnel storm hurricane cyclone wave fire war
    battle event festival award prize title disease virus drug cell protein gene plant tree flower fruit
    genus planet moon asteroid galaxy metal material water food product service site website network
    software record label design style tool weapon market economy industry price rate number result problem
    rule policy work structure technique technology test data season species document version card text
    manuscript journal channel league tournament competition championship temple cathedral stadium regiment
    campaign treaty unit sea bay syndrome disorder infection cancer treatment therapy organ muscle bone
    tissue hormone compound element effect barrier concept principle equation theorem condition illness
    medication medicine enzyme molecule substance chemical acid reaction surgery gland nerve artery
    bacterium genre breed subgenre type form branch sitcom drama comedy documentary soundtrack corporation
    business institution association society foundation institute airline application platform format
    protocol algorithm instrument dish sport ceremony conference scheme movement monument statue painting
    fort fortress monastery abbey chapel peninsula procedure measure pressure temperature culture picture
    lecture sculpture desert forest canyon volcano reservoir tributary constellation crater
    dinosaur spacecraft locomotive sequel computer vaccine mineral satellite glacier lighthouse mosque resort
    waterway restaurant zoo database archipelago hamlet comet fungus anthem motorway observatory subsidiary"""
)
THING_SUFFIXES = (
    "tion",
    "sion",
    "ment",
    "ness",
    "ism",
    "ology",
    "ance",
    "ence",
    "itis",
    "osis",
    "ency",
    "oma",
    "emia",
    "ectomy",
)
