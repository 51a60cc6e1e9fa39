title: spacy-simplify
description: >-
  Rebuilds the models that ship in spacy_simplify/data, then packages and evaluates the pipeline.
  docs/training.md explains the steps.

vars:
  # Set one for a run as in `spacy project run parse . --vars.processes 4`.
  processes: 1
  pipeline: combined
  data: spacy_simplify/data
  small: training/small
  # For the workflow own: two folders of documents with the same names, and the package to make of them.
  hard: assets/own/hard
  easy: assets/own/easy
  name: own
  build: wheel
  simple_history: assets/dumps/simplewiki-latest-pages-meta-history.xml.bz2
  simple_articles: assets/dumps/simplewiki-latest-pages-articles.xml.bz2
  english_articles: assets/dumps/enwiki-latest-pages-articles.xml.bz2

directories: [assets, corpus, training, metrics, packages]

workflows:
  all:
    - fetch
    - tabulate
    - rate
    - count
    - convert
    - embed
    - train-parser
    - train-aligner
    - align
    - select
    - parse
    - train-qg
    - harvest
    - train-tsm
    - train-phrase
    - learn-swaps
    - train-judge
    - train-adapter
    - assemble
    - package
    - evaluate
  small: [sample, train-small, package-small, evaluate-small]
  own: [align-own, train-own, package-own]
  wikipedia: [mine-revisions, train-revilp, mine-articles, train-alignilp]

commands:
  - name: fetch
    help: Download the corpora that are missing from assets/ or damaged, and fail on a wrong checksum.
    script: [python scripts/fetch_assets.py]

  - name: tabulate
    help: Build the tables of word forms, frequencies and syllables.
    script:
      - python scripts/build_word_tables.py assets
      - python scripts/build_syllables.py
    deps:
      - scripts/build_word_tables.py
      - scripts/build_syllables.py
      - assets/kauchak
      - assets/kauchak_medical
      - assets/wiki_medical
      - assets/wikisplit
      - assets/onestop
      - assets/wikidoc
      - assets/swipe
    outputs: ["${vars.data}/words.msgpack.gz", "${vars.data}/syllables.msgpack.gz"]

  - name: rate
    help: Train the CEFR estimate and the word rating.
    script: [python scripts/train_difficulty.py]
    deps:
      - scripts/train_difficulty.py
      - assets/cefr_sp
      - assets/word_complexity
      - ${vars.data}/words.msgpack.gz
      - ${vars.data}/syllables.msgpack.gz
    outputs: ["${vars.data}/difficulty.msgpack.gz"]

  - name: count
    help: Count the trigrams of simple English for the language model.
    script: [python scripts/build_language_model.py]
    deps:
      - scripts/build_language_model.py
      - assets/kauchak
      - assets/kauchak_medical
      - assets/wiki_medical
      - assets/wikisplit
      - assets/onestop
      - assets/wikidoc
      - assets/swipe
    outputs: ["${vars.data}/trigrams.msgpack.gz"]

  - name: convert
    help: Convert the treebanks to the labels of spaCy's English pipelines.
    script: [python scripts/convert_treebanks.py assets corpus/treebank]
    deps: [scripts/convert_treebanks.py, assets/ewt, assets/gum, assets/craft/conllu, assets/pud]
    outputs: [corpus/treebank/train.spacy, corpus/treebank/dev.spacy, corpus/treebank/pud.spacy]

  - name: embed
    help: Build the parser's word vectors.
    script: [python scripts/build_vectors.py assets corpus/treebank/train.spacy corpus/vectors]
    deps:
      - scripts/build_vectors.py
      - corpus/treebank/train.spacy
      - assets/kauchak
      - assets/kauchak_medical
      - assets/wiki_medical
      - assets/wikisplit
      - assets/onestop
      - assets/wikidoc
      - assets/swipe
    outputs: [corpus/vectors]

  - name: train-parser
    help: Train the tagger and parser, and add coarse tags and lemmas.
    script:
      - >-
        python -m spacy train configs/parser.cfg -o training/parser --code scripts/training_backend.py
        --paths.train corpus/treebank/train.spacy --paths.dev corpus/treebank/dev.spacy
        --paths.vectors corpus/vectors
      - python scripts/finish_parser.py training/parser/model-best
    deps:
      - configs/parser.cfg
      - scripts/finish_parser.py
      - corpus/treebank/train.spacy
      - corpus/treebank/dev.spacy
      - corpus/vectors
    outputs: ["${vars.data}/parser"]

  - name: train-aligner
    help: Fit the weights of the sentence aligner. Those of its meaning method need the transformers extra.
    script:
      - python scripts/fit_aligner.py assets ${vars.data}/aligner.msgpack.gz
      - python scripts/fit_aligner.py assets ${vars.data}/aligner_meaning.msgpack.gz --meaning
    deps: [scripts/fit_aligner.py, assets/wiki_manual, assets/asset, assets/wikidoc]
    outputs: ["${vars.data}/aligner.msgpack.gz", "${vars.data}/aligner_meaning.msgpack.gz"]

  - name: align
    help: Find the sentence pairs in the corpora that come as whole articles.
    script: [python scripts/align_articles.py assets corpus/aligned.jsonl]
    deps:
      - scripts/align_articles.py
      - assets/onestop
      - assets/wikidoc
      - assets/swipe
      - ${vars.data}/aligner.msgpack.gz
    outputs: [corpus/aligned.jsonl]

  - name: select
    help: Gather the training pairs, less repeats, loose pairs and leaks from the tuning and test sets.
    script: [python scripts/select_pairs.py assets corpus/pairs.jsonl --aligned corpus/aligned.jsonl]
    deps:
      - scripts/select_pairs.py
      - corpus/aligned.jsonl
      - assets/kauchak
      - assets/kauchak_medical
      - assets/wiki_medical
      - assets/wikisplit
      - assets/asset
      - assets/turkcorpus
      - assets/pwkp
      - assets/pud
      - assets/wiki_manual
    outputs: [corpus/pairs.jsonl]

  - name: parse
    help: Parse the training pairs.
    script: ["python scripts/parse_pairs.py corpus/pairs.jsonl corpus/parses --processes ${vars.processes}"]
    deps: [corpus/pairs.jsonl, "${vars.data}/parser"]
    outputs: [corpus/parses]

  - name: train-qg
    help: Learn the quasi-synchronous grammar.
    script: [python scripts/train_engine.py qg corpus/parses]
    deps: [configs/train/qg.cfg, corpus/parses]
    outputs: ["${vars.data}/qg.msgpack.gz"]

  - name: harvest
    help: Harvest the synchronous dependency rules.
    script: [python scripts/train_engine.py sdig corpus/parses]
    deps: [configs/train/sdig.cfg, corpus/parses, assets/word_complexity, "${vars.data}/words.msgpack.gz"]
    outputs: ["${vars.data}/rules/harvested.rules"]

  - name: train-tsm
    help: Estimate the tables of the tree-based model.
    script: [python scripts/train_engine.py tsm corpus/parses]
    deps: [configs/train/tsm.cfg, corpus/parses]
    outputs: ["${vars.data}/tsm.msgpack.gz"]

  - name: train-adapter
    help: Train the neural engine's adapter. It needs the extra `neural`, and goes on after a stop.
    script: ["python scripts/train_adapter.py assets ${vars.data}/adapter --size 9000"]
    deps: [scripts/train_adapter.py, assets/plain_pairs]
    outputs: ["${vars.data}/adapter/adapter_config.json", "${vars.data}/adapter/adapter_model.safetensors"]

  - name: train-phrase
    help: Extract the phrase tables. The feature weights come from the config.
    script: [python scripts/train_engine.py phrase corpus/parses]
    deps: [configs/train/phrase.cfg, corpus/parses]
    outputs: ["${vars.data}/phrase.msgpack.gz"]

  - name: learn-swaps
    help: Learn word swaps from the plain pairs.
    script: [python scripts/train_judge.py swaps assets]
    deps: [scripts/train_judge.py, assets/plain_pairs, "${vars.data}/parser"]
    outputs: ["${vars.data}/rules/words/learned.rules"]

  - name: train-judge
    help: Train the fast judge on the plain pairs and the labelled proposals.
    script: [python scripts/train_judge.py fit assets corpus/pairs.jsonl]
    deps:
      - scripts/train_judge.py
      - labels
      - assets/plain_pairs
      - assets/prose
      - corpus/pairs.jsonl
      - ${vars.data}/rules
    outputs: ["${vars.data}/judge.msgpack.gz"]

  - name: assemble
    help: Build the pipeline that vars.pipeline names in configs/.
    script: ["python -m spacy assemble configs/${vars.pipeline}.cfg training/${vars.pipeline}"]
    deps: ["configs/${vars.pipeline}.cfg", "${vars.data}"]
    outputs: ["training/${vars.pipeline}"]

  - name: package
    help: Make a wheel of the assembled pipeline.
    script:
      - python -m spacy package training/${vars.pipeline} packages -m configs/meta.json --build wheel --force
    deps: [configs/meta.json, "training/${vars.pipeline}"]
    outputs: [packages]

  - name: evaluate
    help: Score every engine on the test sets, and rewrite the table in docs/results.md.
    script: [python benchmarks/evaluate.py]
    deps:
      - benchmarks/evaluate.py
      - ${vars.data}
      - assets/asset
      - assets/turkcorpus
      - assets/pwkp
      - assets/hsplit
      - assets/peer_outputs
    outputs: [metrics/test.json]

  # Outside the workflows: tuning, and further measurements.

  - name: tune-phrase
    help: Tune the phrase decoder's two sets of weights, in the model and in configs/train/phrase.cfg.
    script:
      - python scripts/tune_phrase.py deletion
      - python scripts/tune_phrase.py plain
    deps: ["${vars.data}/phrase.msgpack.gz", assets/asset, assets/turkcorpus, assets/pwkp]

  - name: reproduce-phrase
    help: Repeat the experiment of Coster and Kauchak (2011).
    script: [python benchmarks/reproduce_phrase.py]
    deps: [corpus/pairs.jsonl]

  - name: evaluate-parser
    help: Measure the parser, the treebank conversion and the projected trees. Needs the dev extra.
    script: [python benchmarks/evaluate_parser.py assets corpus/treebank/pud.spacy]
    deps: [corpus/treebank/pud.spacy, assets/gum, assets/craft]

  - name: validate
    help: Measure the readability scores against teachers' ratings.
    script: [python benchmarks/validate_readability.py]
    deps: [assets/clear, assets/pud]

  # The small workflow writes only under vars.small.

  - name: sample
    help: Take a few hundred training pairs, and parse them.
    script:
      - python scripts/sample_pairs.py assets ${vars.small}
      - python scripts/parse_pairs.py ${vars.small}/pairs.jsonl ${vars.small}/parses
    deps: [assets/kauchak, assets/wikisplit, assets/asset, "${vars.data}/parser"]
    outputs: ["${vars.small}/parses", "${vars.small}/tuning.jsonl"]

  - name: train-small
    help: Train every engine on the sample.
    script:
      - python scripts/train_engine.py qg ${vars.small}/parses -o ${vars.small}/model
      - python scripts/train_engine.py sdig ${vars.small}/parses -o ${vars.small}/model
      - python scripts/train_engine.py tsm ${vars.small}/parses -o ${vars.small}/model
      - python scripts/train_engine.py phrase ${vars.small}/parses -o ${vars.small}/model
    deps: [configs/train, "${vars.small}/parses", assets/word_complexity]
    outputs: ["${vars.small}/model"]

  - name: package-small
    help: Assemble and package the combined simplifier with the sample's model.
    script:
      - >-
        python -m spacy assemble configs/combined.cfg ${vars.small}/pipeline
        --components.simplifier.model ${vars.small}/model
      - python -m spacy package ${vars.small}/pipeline ${vars.small} -m configs/meta.json --build wheel --force
    deps: [configs/combined.cfg, configs/meta.json, "${vars.small}/model"]
    outputs: ["${vars.small}/pipeline"]

  - name: evaluate-small
    help: Score that pipeline on a few tuning sentences.
    script:
      - >-
        python -m spacy_simplify evaluate ${vars.small}/tuning.jsonl --pipeline ${vars.small}/pipeline
        --metrics sari,bleu,changes --samples 0
    deps: ["${vars.small}/pipeline", "${vars.small}/tuning.jsonl"]

  # The own workflow.

  - name: align-own
    help: Link the sentences of the documents in vars.hard to those in vars.easy.
    script: ["python -m spacy_simplify align '${vars.hard}' '${vars.easy}' -o corpus/${vars.name}.tsv"]
    deps: ["${vars.hard}/", "${vars.easy}/"]  # Without the slashes, spaCy would read the two as one.
    outputs: ["corpus/${vars.name}.tsv"]

  - name: train-own
    help: Train the combined simplifier on those pairs.
    script: ["python -m spacy_simplify train corpus/${vars.name}.tsv -o training/${vars.name}/model"]
    deps: ["corpus/${vars.name}.tsv"]
    outputs: ["training/${vars.name}/model"]

  - name: package-own
    help: Assemble a pipeline with that model, and put its wheel in packages/.
    script:
      - >-
        python -m spacy assemble configs/combined.cfg training/${vars.name}/pipeline
        --components.simplifier.model training/${vars.name}/model
      - >-
        python -m spacy package training/${vars.name}/pipeline packages -m configs/meta.json
        --name ${vars.name} --build ${vars.build} --force
    deps: [configs/combined.cfg, configs/meta.json, "training/${vars.name}/model"]
    outputs: ["training/${vars.name}/pipeline"]

  # The wikipedia workflow. The dumps are no deps, since spaCy reads a dep into memory to hash it.

  - name: mine-revisions
    help: Mine pairs from the edits to Simple English Wikipedia.
    script: ["python -m spacy_simplify mine ${vars.simple_history} -o corpus/revisions.jsonl"]
    outputs: [corpus/revisions.jsonl]

  - name: train-revilp
    help: Learn the RevILP grammar from the edits.
    script:
      - >-
        python -m spacy_simplify train --engine qg corpus/revisions.jsonl -o training/revilp
        --processes ${vars.processes}
    deps: [corpus/revisions.jsonl]
    outputs: [training/revilp]

  - name: mine-articles
    help: Mine pairs from English articles and their Simple English versions.
    script:
      - >-
        python -m spacy_simplify mine ${vars.simple_articles} --english ${vars.english_articles}
        -o corpus/articles.jsonl
    outputs: [corpus/articles.jsonl]

  - name: train-alignilp
    help: Learn the AlignILP grammar from the articles.
    script:
      - >-
        python -m spacy_simplify train --engine qg corpus/articles.jsonl -o training/alignilp
        --processes ${vars.processes}
    deps: [corpus/articles.jsonl]
    outputs: [training/alignilp]

# The corpora of many files (craft, ewt, gum, onestop) are listed in assets/folders.json.
assets:
  # These two have no public address, so no command fetches them. See assets/README.md.
  - dest: assets/plain_pairs
    description: Model-written plain versions of sentences of assets/prose.
    extra: true
  - dest: assets/prose
    description: Openly licensed prose of nine kinds.
    extra: true

  # Fetched only by `spacy project assets --extra`. They change with each release, so have no checksum.
  - dest: assets/dumps/simplewiki-latest-pages-meta-history.xml.bz2
    url: https://dumps.wikimedia.org/simplewiki/latest/simplewiki-latest-pages-meta-history.xml.bz2
    extra: true
  - dest: assets/dumps/simplewiki-latest-pages-articles.xml.bz2
    url: https://dumps.wikimedia.org/simplewiki/latest/simplewiki-latest-pages-articles.xml.bz2
    extra: true
  - dest: assets/dumps/enwiki-latest-pages-articles.xml.bz2
    url: https://dumps.wikimedia.org/enwiki/latest/enwiki-latest-pages-articles.xml.bz2
    extra: true

  - dest: assets/kauchak/src_test.txt
    url: https://raw.githubusercontent.com/Aakash12980/Sentence-Simplification-using-BERT-GPT2/0743e6ca4186e134b90d6acc923baccd269cf496/dataset/src_test.txt
    checksum: "f0aceb2998017ae226590476f70928bd"
  - dest: assets/kauchak/src_valid.txt
    url: https://raw.githubusercontent.com/Aakash12980/Sentence-Simplification-using-BERT-GPT2/0743e6ca4186e134b90d6acc923baccd269cf496/dataset/src_valid.txt
    checksum: "fc07a486292af139129a5ff022caf8fe"
  - dest: assets/kauchak/tgt_test.txt
    url: https://raw.githubusercontent.com/Aakash12980/Sentence-Simplification-using-BERT-GPT2/0743e6ca4186e134b90d6acc923baccd269cf496/dataset/tgt_test.txt
    checksum: "7645fa8474fb801f92cd3216d3d7c635"
  - dest: assets/kauchak/tgt_valid.txt
    url: https://raw.githubusercontent.com/Aakash12980/Sentence-Simplification-using-BERT-GPT2/0743e6ca4186e134b90d6acc923baccd269cf496/dataset/tgt_valid.txt
    checksum: "b15852d43aa3cff1b8dcbdb6a6fb82b6"

  - dest: assets/kauchak_medical/NormalMedicalCorpora
    url: https://raw.githubusercontent.com/vanh17/MedTextSimplifier/ead2b40a18da13824226ca0d291ddfa3e784397c/data_processing/NormalMedicalCorpora
    checksum: "eca4faab2e7fb6e581ffd84739e43665"
  - dest: assets/kauchak_medical/SimpleMedicalCorpora
    url: https://raw.githubusercontent.com/vanh17/MedTextSimplifier/ead2b40a18da13824226ca0d291ddfa3e784397c/data_processing/SimpleMedicalCorpora
    checksum: "9ce7fd455d1df6b9be6dd61435a4608e"

  - dest: assets/wiki_medical/automatic_fully_aligned.txt.gz
    url: https://raw.githubusercontent.com/myTomorrows-research/public/5b054a88746b7d4422732e2fd3ee6a77a8a53918/WWW2019/automatic_fully_aligned.txt.gz
    checksum: "beb9aad23f2f04d3f256d8fa3b128a2e"
  - dest: assets/wiki_medical/expert_fully_aligned.txt.gz
    url: https://raw.githubusercontent.com/myTomorrows-research/public/5b054a88746b7d4422732e2fd3ee6a77a8a53918/WWW2019/expert_fully_aligned.txt.gz
    checksum: "dc4585cc2e47f5a55da394dbc6cb8bb2"
  - dest: assets/wiki_medical/expert_partially_aligned.txt.gz
    url: https://raw.githubusercontent.com/myTomorrows-research/public/5b054a88746b7d4422732e2fd3ee6a77a8a53918/WWW2019/expert_partially_aligned.txt.gz
    checksum: "625a77e4a02e965fcf30ab197e4ae8d6"

  - dest: assets/wikisplit/tune.tsv
    url: https://raw.githubusercontent.com/google-research-datasets/wiki-split/80f5bddf42d1a68201b7b107ee4b8d86d82e9fde/tune.tsv
    checksum: "60768f175428ff746ddf474acf82f72c"
  - dest: assets/wikisplit/validation.tsv
    url: https://raw.githubusercontent.com/google-research-datasets/wiki-split/80f5bddf42d1a68201b7b107ee4b8d86d82e9fde/validation.tsv
    checksum: "a43d3047bd937aff2b878ebfabeb796e"

  - dest: assets/swipe/swipe_val.json
    url: https://raw.githubusercontent.com/salesforce/simplification/0ada5c3dee3b3e40d4193197543a9afb8a2224f5/data/swipe_val.json
    checksum: "c0e538e3fa837e5c9947f2b08ba86318"

  - dest: assets/wikidoc/wiki_doc.test.complex
    url: https://raw.githubusercontent.com/epfml/easy-summary/6aae8327fa9c97b4f3a0ef172c5b9161586cc3c4/SimSum/data/wiki_doc/wiki_doc.test.complex
    checksum: "c8a9b437d878c24acfbac147c9f8feaf"
  - dest: assets/wikidoc/wiki_doc.test.simple
    url: https://raw.githubusercontent.com/epfml/easy-summary/6aae8327fa9c97b4f3a0ef172c5b9161586cc3c4/SimSum/data/wiki_doc/wiki_doc.test.simple
    checksum: "4bf5e2b6a6e658bbd3266d8e46aec25f"
  - dest: assets/wikidoc/wiki_doc.valid.complex
    url: https://raw.githubusercontent.com/epfml/easy-summary/6aae8327fa9c97b4f3a0ef172c5b9161586cc3c4/SimSum/data/wiki_doc/wiki_doc.valid.complex
    checksum: "6db2a29fc63ee313b853088bd013c820"
  - dest: assets/wikidoc/wiki_doc.valid.simple
    url: https://raw.githubusercontent.com/epfml/easy-summary/6aae8327fa9c97b4f3a0ef172c5b9161586cc3c4/SimSum/data/wiki_doc/wiki_doc.valid.simple
    checksum: "00f60edeaa5d3820e24f21eb6cb26f7d"

  - dest: assets/word_complexity/lexicon.tsv
    url: https://raw.githubusercontent.com/mounicam/lexical_simplification/85788879c1a234e8cdf11b9425f3e65d8e3fe43e/word_complexity_lexicon/lexicon.tsv
    checksum: "d4a9d4dc5852fb758868eb6441915d54"

  - dest: assets/cefr_sp/CEFR-SP_Wikiauto_dev.txt
    url: https://raw.githubusercontent.com/yukiar/CEFR-SP/43738f774475ed7fc5c485137654307df7349021/CEFR-SP/Wiki-Auto/CEFR-SP_Wikiauto_dev.txt
    checksum: "49bd1d58cb533d5c9b8d4750fcff9eae"
  - dest: assets/cefr_sp/CEFR-SP_Wikiauto_train.txt
    url: https://raw.githubusercontent.com/yukiar/CEFR-SP/43738f774475ed7fc5c485137654307df7349021/CEFR-SP/Wiki-Auto/CEFR-SP_Wikiauto_train.txt
    checksum: "dac2242ab579dee98e1a0edc70e6926b"

  - dest: assets/pud/en_pud-ud-test.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_English-PUD/f16eba4ae7f3d161870ed320676c5088b8fa476c/en_pud-ud-test.conllu
    checksum: "c445d5bf6fe56e81ab86356283b203e3"

  - dest: assets/asset/asset.test.orig
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.orig
    checksum: "613a8c5a27a7b611d00bc870e9e19410"
  - dest: assets/asset/asset.test.simp.0
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.0
    checksum: "7611d6177d1ee537a5032ab72c6b1400"
  - dest: assets/asset/asset.test.simp.1
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.1
    checksum: "38df416b323effc5c70d3c569c0b8a84"
  - dest: assets/asset/asset.test.simp.2
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.2
    checksum: "45b9fe78a8a36aac011bb203fd8a2333"
  - dest: assets/asset/asset.test.simp.3
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.3
    checksum: "ae2b720bdb3064c173b5d9d96b12c38d"
  - dest: assets/asset/asset.test.simp.4
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.4
    checksum: "7c6ccfcb045b373e8e622b1a3fedf51c"
  - dest: assets/asset/asset.test.simp.5
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.5
    checksum: "b75803882fdedaa1d4774116a90b6fc3"
  - dest: assets/asset/asset.test.simp.6
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.6
    checksum: "eb1274c49bc98b7d690c07a293c18098"
  - dest: assets/asset/asset.test.simp.7
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.7
    checksum: "de86f2ce90a2239d5f5e508f8dcdbddd"
  - dest: assets/asset/asset.test.simp.8
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.8
    checksum: "c887b568de8d87fedb566323132f01d1"
  - dest: assets/asset/asset.test.simp.9
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.test.simp.9
    checksum: "5a5f1b56ac978060c6f247d309bdbced"
  - dest: assets/asset/asset.valid.orig
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.orig
    checksum: "d2390e1857d9dfe92ac8378e68ce239d"
  - dest: assets/asset/asset.valid.simp.0
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.0
    checksum: "97c961f3eccb714c9702e67214a2e9f9"
  - dest: assets/asset/asset.valid.simp.1
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.1
    checksum: "c84fd24e734f4c9879ae2ce968e80c61"
  - dest: assets/asset/asset.valid.simp.2
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.2
    checksum: "9f9aa244583871d21e8d6c03bace1c88"
  - dest: assets/asset/asset.valid.simp.3
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.3
    checksum: "122eb65c33bffdd664854081970e4ac4"
  - dest: assets/asset/asset.valid.simp.4
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.4
    checksum: "ac7c6e4da8017eb28ec7dbf2c6be36fa"
  - dest: assets/asset/asset.valid.simp.5
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.5
    checksum: "cbfec12c709ba0c39634a636026634f7"
  - dest: assets/asset/asset.valid.simp.6
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.6
    checksum: "3b729ac4cd6783c6971ed4be67b4c72a"
  - dest: assets/asset/asset.valid.simp.7
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.7
    checksum: "faf59c2e1a79c84871abf9efb358d68c"
  - dest: assets/asset/asset.valid.simp.8
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.8
    checksum: "2aeaf265db1d997904ef4ecfc1c2acd2"
  - dest: assets/asset/asset.valid.simp.9
    url: https://raw.githubusercontent.com/facebookresearch/asset/9d659040d0d8942dbc4cd65cf357563b43fd9ab4/dataset/asset.valid.simp.9
    checksum: "4cad089ab8fc65cdd130fb794ceb75a6"

  - dest: assets/turkcorpus/test.truecase.detok.orig
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.orig
    checksum: "4c6f192e883d26ee5edef8edafa85882"
  - dest: assets/turkcorpus/test.truecase.detok.simp.0
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.simp.0
    checksum: "013b1fccc9e310c1059c773c14e27beb"
  - dest: assets/turkcorpus/test.truecase.detok.simp.1
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.simp.1
    checksum: "a9c8408700a7ea76287d96522f634964"
  - dest: assets/turkcorpus/test.truecase.detok.simp.2
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.simp.2
    checksum: "5570aaca124b7443a667ccc89ec2452f"
  - dest: assets/turkcorpus/test.truecase.detok.simp.3
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.simp.3
    checksum: "d6635c3b6158f0d903d87a2d74d3efaa"
  - dest: assets/turkcorpus/test.truecase.detok.simp.4
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.simp.4
    checksum: "f63860a9037cfc58aeb45be05de308f3"
  - dest: assets/turkcorpus/test.truecase.detok.simp.5
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.simp.5
    checksum: "c4defe6a9fb12f9a932f50fecb56997d"
  - dest: assets/turkcorpus/test.truecase.detok.simp.6
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.simp.6
    checksum: "12d9e2df8c0b5906f9d769d4c77d0c5d"
  - dest: assets/turkcorpus/test.truecase.detok.simp.7
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/test.truecase.detok.simp.7
    checksum: "92d619f2806065721e745968d9552051"
  - dest: assets/turkcorpus/tune.truecase.detok.orig
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.orig
    checksum: "944b37934e94b0b55f0f1981975194e5"
  - dest: assets/turkcorpus/tune.truecase.detok.simp.0
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.simp.0
    checksum: "5db4b990a2abb7823f8c6963ab0f34eb"
  - dest: assets/turkcorpus/tune.truecase.detok.simp.1
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.simp.1
    checksum: "312ff26524f558fbe3de8f3bbd2c5fce"
  - dest: assets/turkcorpus/tune.truecase.detok.simp.2
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.simp.2
    checksum: "2ec9c1643caeb659faf5796557831740"
  - dest: assets/turkcorpus/tune.truecase.detok.simp.3
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.simp.3
    checksum: "b1b61958b1f47935cde0f2a4213890e4"
  - dest: assets/turkcorpus/tune.truecase.detok.simp.4
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.simp.4
    checksum: "902bef23fc68346d144b07695bd3b11f"
  - dest: assets/turkcorpus/tune.truecase.detok.simp.5
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.simp.5
    checksum: "0b4032c68d343390d819965d890fda74"
  - dest: assets/turkcorpus/tune.truecase.detok.simp.6
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.simp.6
    checksum: "9b4ede4c4f5b95f39b87f58f43546c7f"
  - dest: assets/turkcorpus/tune.truecase.detok.simp.7
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/turkcorpus/tune.truecase.detok.simp.7
    checksum: "e09749a9004ba555e494dd4aa4f98a86"

  - dest: assets/pwkp/pwkp.test.orig
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/pwkp/pwkp.test.orig
    checksum: "8bae1c0aa8a0988c1bd599a6aeebb709"
  - dest: assets/pwkp/pwkp.test.simp
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/pwkp/pwkp.test.simp
    checksum: "5bf5d80fce6e103028778d349407d45b"
  - dest: assets/pwkp/pwkp.valid.orig
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/pwkp/pwkp.valid.orig
    checksum: "79e508af6a8a0b173dd60bfbadc9b9ac"
  - dest: assets/pwkp/pwkp.valid.simp
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/pwkp/pwkp.valid.simp
    checksum: "dd69878c1827257ddc7a61355bc14737"

  - dest: assets/hsplit/hsplit.tok.1
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/hsplit/hsplit.tok.1
    checksum: "73cbf4c263af9f038e38163e3f74cc6b"
  - dest: assets/hsplit/hsplit.tok.2
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/hsplit/hsplit.tok.2
    checksum: "dde582e9cfed47f391e8744bd48a0ba7"
  - dest: assets/hsplit/hsplit.tok.3
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/hsplit/hsplit.tok.3
    checksum: "db9b4df6c356dfabb8944bb7204add11"
  - dest: assets/hsplit/hsplit.tok.4
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/hsplit/hsplit.tok.4
    checksum: "84d311e644f750af7090c0eb656503b0"
  - dest: assets/hsplit/hsplit.tok.src
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/test_sets/hsplit/hsplit.tok.src
    checksum: "5ac57a4ceaf9cbbe1f84f2f52fcc7a3d"

  - dest: assets/wiki_manual/wiki-manual-dev+revised.csv
    url: https://raw.githubusercontent.com/eytan-c/CognitiveSimplification/e6a5df68714b38db73dbda09144fcae0fcbf7589/data/base_datasets/wiki-manual-dev%2Brevised.csv
    checksum: "dc5cf5c92c8d2919bdada4aadea20d97"

  - dest: assets/porsimples/porsimples_aligns.tsv
    url: https://raw.githubusercontent.com/sidleal/porsimplessent/c0b7bb6ccda6b40ebd7f5524b08a5699b2266ffe/porsimples/porsimples_aligns.tsv
    checksum: "7da3eb43af70827c11fdf1e577270cb2"
  - dest: assets/porsimples/porsimples_sentences.tsv
    url: https://raw.githubusercontent.com/sidleal/porsimplessent/c0b7bb6ccda6b40ebd7f5524b08a5699b2266ffe/porsimples/porsimples_sentences.tsv
    checksum: "1640151004e5d98e0762ea7a5ce88368"

  - dest: assets/clear/CLEAR_corpus_final.xlsx
    url: https://raw.githubusercontent.com/scrosseye/CLEAR-Corpus/dbf1cf0df30bf6be8b0691d2c078b75043ca6199/CLEAR_corpus_final.xlsx
    checksum: "40551fbfb5d74ec7bde1f6aacbea6609"

  - dest: assets/mediawiki/enwiki-articles-partial.xml
    url: https://raw.githubusercontent.com/camchenry/wikidump/31f23177dd6ded84d0ba1c563fff56e256dce1dd/tests/enwiki-articles-partial.xml
    checksum: "63bb3d3efa38553bf146f3ed4d600900"
  - dest: assets/mediawiki/simplewiki.xml
    url: https://raw.githubusercontent.com/camchenry/wikidump/31f23177dd6ded84d0ba1c563fff56e256dce1dd/tests/simplewiki.xml
    checksum: "7050e44215484789293de47c4b427501"
  - dest: assets/mediawiki/enwiki-latest-pages-articles1.xml-p000000010p000030302-shortened.bz2
    url: https://raw.githubusercontent.com/piskvorky/gensim/37f90ec121eb7cd401448a947e80953e0c53ccdc/gensim/test/test_data/enwiki-latest-pages-articles1.xml-p000000010p000030302-shortened.bz2
    checksum: "55899abfb7caa0e50d2665787fa4afca"
  - dest: assets/mediawiki/enwiki-20140102.tiny.xml.gz
    url: https://raw.githubusercontent.com/snukky/wikiedits/2e307bf1cd43e0b3247e4968624bbd5eafc2272a/tests/data/enwiki-20140102.tiny.xml.gz
    checksum: "d4695f73562d3e279cf58376bfe83086"

  - dest: assets/peer_outputs/pwkp/Dress-Ls.tok
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/system_outputs/pwkp/test/Dress-Ls.tok
    checksum: "8ec051b4335810eb8789286d50319543"
  - dest: assets/peer_outputs/pwkp/PBMT-R.tok
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/system_outputs/pwkp/test/PBMT-R.tok
    checksum: "7cc8369892ce2b420c02a860cbeb19f4"
  - dest: assets/peer_outputs/pwkp/QG+ILP.tok
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/system_outputs/pwkp/test/QG%2BILP.tok
    checksum: "ecf1ede01abcfc2f6250cb02856daa61"
  - dest: assets/peer_outputs/pwkp/TSM.tok
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/system_outputs/pwkp/test/TSM.tok
    checksum: "8fed8d254a497009fb2acf40072c61d8"
  - dest: assets/peer_outputs/asset/ACCESS
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/system_outputs/turkcorpus/test/ACCESS
    checksum: "62f48f78297c3d0f94a7ab3686007b88"
  - dest: assets/peer_outputs/asset/Dress-Ls
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/system_outputs/turkcorpus/test/Dress-Ls
    checksum: "f59702c94b0f557370ffe057593df95f"
  - dest: assets/peer_outputs/asset/PBMT-R
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/system_outputs/turkcorpus/test/PBMT-R
    checksum: "468ae1ebbee618e571a592e28ed40996"
  - dest: assets/peer_outputs/asset/SBMT-SARI
    url: https://raw.githubusercontent.com/feralvam/easse/6a4352ec299ed03fda8ee45445ca43d9c7673e89/easse/resources/data/system_outputs/turkcorpus/test/SBMT-SARI
    checksum: "49963db4205a9e1732efba3a5432749a"
  - dest: assets/peer_outputs/asset/267a9c5912b4c0e37bf8bf7260f7576d_asset.test.txt
    url: https://raw.githubusercontent.com/KimChengSHEANG/TS_T5/39d6343d7f085cfaaaec769529fc03b60ff31038/system_outputs/TS_T5_5tokens/267a9c5912b4c0e37bf8bf7260f7576d_asset.test.txt
    checksum: "e1f4909845973db0d5b38a067e704748"
  - dest: assets/peer_outputs/asset/yats.txt
    url: https://raw.githubusercontent.com/KimChengSHEANG/TS_T5/39d6343d7f085cfaaaec769529fc03b60ff31038/system_outputs/yats.txt
    checksum: "1f53718c987aae85d0d60f60734558b3"
  - dest: assets/peer_outputs/asset/asset-test_asset-valid_p2_random_fs3_nr1_s287.jsonl
    url: https://raw.githubusercontent.com/ZurichNLP/BLESS/73e05772219902a7c9cfddfdd0c38b273ff65910/model_outputs_and_evals/openai-gpt-3.5-turbo/asset-test_asset-valid_p2_random_fs3_nr1_s287.jsonl
    checksum: "3971b439f7faedb03a6d6647ea49974e"
