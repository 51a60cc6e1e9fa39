"""Common nouns by the pronoun that is certain for them. The lists are model-labelled."""

from spacy_simplify.lexicon.classes import word_set

# "It" stands for one of these. As a predicate some can describe a person: "Ames was a threat".
NEUTER = word_set(
    """ability accident account accuracy activity address affair aim air alcohol alphabet altarpiece analysis
    anaesthetic angle animal answer anthem apparatus appeal appendix approach aqueduct archipelago
    architecture arena armistice art ash assay atmosphere atom attack attempt audit autopsy backlog bag
    bakery ball ballad ballet balloon ballot ban batch beach beer beetle behavior behaviour belief belt
    benefit bid biography biopsy bird blade blast bleeding block blog blood bomb bombing booklet border
    bottle bowl box bracket brain brand bread brewery budget bulb bullet butter butterfly button cable cake
    calendar camera campus canoe canvas cap capability capacity capsule career cartilage cartridge casing
    category catheter causeway cavity ceasefire ceiling cemetery census certificate chain chamber change
    chapter charge chart charter cheese chocolate cinema circuit claim clause climate clock clot cloud
    cluster coal coast coat coating code coffee collapse colour color column comet complex component
    compressor computer concert concerto conflict conquest consent console container content contest
    continent contract controversy coolant copy cord core cortex cost costume cough course cover coverage
    cream crime crisis crop crossing crust cup cure current cycle damage database death debate debris debt
    deck decline decrease defect delay demand dementia density deposit depth dessert detector diabetes
    diagram dialect diameter dictionary diet dinosaur disaster disc disclosure discount discovery
    discrepancy disk dismissal display dispute dividend doctrine dolphin domain door dosage dose draft drink
    drone drought drum dwelling dynasty earthquake eclipse edge edict effort embryo empire encyclopedia
    energy entry epidemic error essay estate estimate exchange exercise exposure facility failure farming
    fault fee fever field fight fighting finding firmware fish fjord flag flight flood flooding floor flow
    flu fluid footage footbridge forecast formula fossil fountain frame frog fuel fund funding funeral
    fungus gallery gap garden gas gasket gauge genome gift glacier glass goal gold graft grain grave gravity
    growth guideline gun gut habitat hair hall hamlet handle hardware healing hearing heart heat height
    hemisphere herb herd hoard hole holiday hose hypothesis ice idea image immunity impact implant incident
    income increase index indicator ingredient initiative injury inquiry intake interface interior issue
    item jar job journey juice knowledge lack land lawsuit layer layout leaf leg length levy licence license
    light lighthouse limit liquid list literature liver lizard load lobe locomotive logo loom loop loss
    machinery magma malaria mall mammal margin marriage marrow mask massacre match meal meaning meat medal
    meeting membrane memorial memory menu mercury message meteorite milk mill mineral mining mirror mixture
    moisture money moratorium mosque mosquito moth motor motorway motto mouse mouth music mutiny myth nave
    news noise note notice nucleus oak observatory ocean odour offer oil onset opening orbit orchid origin
    otter outage outbreak outcome output overdose oxygen package page pain pandemic paralysis parameter
    parasite particle passage passport password patch patent path pathogen pathway pattern peak peat phase
    philosophy phone photo photograph phrase pier pipe placenta plague plane plaque plasma plate plateau
    plot poison poll pollutant polymer pool portrait powder practice pregnancy probability probe proof
    property proposal protest prototype pump purpose quality questionnaire race rain rainfall rash ratio
    reagent reason rebellion recipe recording recovery referendum refrigerator regatta reign release
    religion remedy removal replica reptile request research residue resort response restaurant retina
    revenue review revival revolt ring risk rivalry rock roof room root rope routine rover ruling salary
    sale salt sample sanctuary satellite sauce scale scandal scene schedule score screen screenplay script
    search seat sensor sequel server shark sheet shelf shell shop shortfall shrine shrub sign signal silk
    skeleton skin skull smell smoke snake snow socket soil sonnet sound soup space spacecraft specimen
    spectrum speech speed spelling spending spindle stage stamp standard statute steel stem stock stone
    store storyline strain strait strategy stream stress strike string stroke submarine subsidiary
    subspecies substrate sugar summit sunlight supply surface surname survival switch sword symptom syrup
    table tail tale tank tapestry tariff task tax tea telescope template tenancy terminal terrain testing
    textbook theme thermostat threat threshold tomb tornado tour toxin toy track trade traffic trail
    training trait transfer trauma tray trend trial trilogy trip trophy trunk tube tumor tumour typhoon
    urine usage use vaccine value valve vapor vapour variant venom ventricle venue vessel victory video
    violin visa visit volume vote warning warrant waste waterway weather wedding weight whale wheel wind
    window wine wing withdrawal wood wound zone zoo gout insulin dialysis asthma cholera measles calcium
    sodium nitrogen hydrogen carbon iron copper aspirin penicillin appliance oven filter battery tablet
    board embassy inspectorate tribunal legislature cabinet consulate orchestra choir fleet battalion
    ministry authority court senate parliament charity union regime republic"""
)
FEMININE = word_set(
    """woman girl mother daughter sister wife aunt niece grandmother granddaughter widow queen princess
    empress duchess countess baroness actress spokeswoman businesswoman chairwoman noblewoman nun goddess"""
)
MASCULINE = word_set(
    """boy father son brother husband uncle nephew grandfather grandson widower king prince emperor duke earl
    baron tsar sultan pope monk nobleman"""
)
GENDERED = {"she": FEMININE, "he": MASCULINE}
TITLES = {"mr": "he", "mr.": "he", "mrs": "she", "mrs.": "she", "ms": "she", "ms.": "she", "sir": "he"}
# Nouns that end like things, but as a predicate describe a person: "Ames was an inspiration".
PRAISE = word_set(
    """inspiration sensation influence presence exception disappointment embarrassment addition selection
    replacement attraction creation appointment incarnation reincarnation personification embodiment
    acquisition relation acquaintance nuisance"""
)
