# `hullwright run` keeps these stages in step with briefs/. Stages of your own are kept.
stages:
  extract:
    cmd: hullwright stage extract
    deps:
    - raw
    - pipeline/hullwright/extract
    - pipeline/hullwright/ship_types
    - pipeline/hullwright/naval
    - pipeline/hullwright/core
    outs:
    - processed/readings.jsonl:
        persist: true
  dataset:
    cmd: hullwright stage dataset
    deps:
    - processed/readings.jsonl
    - raw/corrections.yaml
    - pipeline/hullwright/dataset
    - pipeline/hullwright/extract/readings.py
    - pipeline/hullwright/ship_types
    - pipeline/hullwright/naval
    - pipeline/hullwright/core
    outs:
    - processed/vessels.csv:
        cache: false
        persist: true
    - processed/values.csv:
        cache: false
        persist: true
    - processed/problems.csv:
        cache: false
        persist: true
    - processed/fleets/bulk_carrier.json:
        cache: false
        persist: true
    - processed/fleets/tanker.json:
        cache: false
        persist: true
    - processed/fleets/tug.json:
        cache: false
        persist: true
    - processed/fleets/tuna_seiner.json:
        cache: false
        persist: true
    metrics:
    - processed/dataset.json:
        cache: false
        persist: true
  fit:
    foreach:
      bulk_carrier:
        params: fit.bulk_carrier
      tanker:
        params: fit.tanker
      tug:
        params: fit.tug
      tuna_seiner:
        params: fit.tuna_seiner
    do:
      cmd: hullwright stage fit@${key}
      deps:
      - processed/fleets/${key}.json
      - pipeline/hullwright/fit
      - pipeline/hullwright/dataset/fleet.py
      - pipeline/hullwright/ship_types
      - pipeline/hullwright/naval
      - pipeline/hullwright/core
      params:
      - ${item.params}
      outs:
      - models/${key}.json:
          cache: false
          persist: true
      - models/plots/${key}.csv:
          cache: false
          persist: true
      metrics:
      - models/metrics/${key}.json:
          cache: false
          persist: true
  fit_report:
    foreach:
    - bulk_carrier
    - tanker
    - tug
    - tuna_seiner
    do:
      cmd: hullwright stage fit_report@${item}
      deps:
      - models/${item}.json
      - processed/fleets/${item}.json
      - pipeline/hullwright/report
      - pipeline/hullwright/fit
      - pipeline/hullwright/dataset/fleet.py
      - pipeline/hullwright/ship_types
      - pipeline/hullwright/naval
      - pipeline/hullwright/core
      outs:
      - reports/fit/${item}.html:
          persist: true
  design:
    foreach:
      bulk_100k:
        brief: briefs/bulk_100k.yaml
        ship_type: bulk_carrier
      handymax:
        brief: briefs/handymax.yaml
        ship_type: bulk_carrier
      harbour_tug:
        brief: briefs/harbour_tug.yaml
        ship_type: tug
      panamax:
        brief: briefs/panamax.yaml
        ship_type: bulk_carrier
      tuna_seiner:
        brief: briefs/tuna_seiner.yaml
        ship_type: tuna_seiner
    do:
      cmd: hullwright stage "design@${key}"
      deps:
      - ${item.brief}
      - models/${item.ship_type}.json
      - pipeline/hullwright/design
      - pipeline/hullwright/report
      - pipeline/hullwright/fit
      - pipeline/hullwright/dataset/fleet.py
      - pipeline/hullwright/ship_types
      - pipeline/hullwright/naval
      - pipeline/hullwright/core
      outs:
      - processed/designs/${key}.json:
          cache: false
          persist: true
      - reports/designs/${key}:
          persist: true
  index:
    cmd: hullwright stage index
    deps:
    - processed/briefs.txt
    - models/bulk_carrier.json
    - models/tanker.json
    - models/tug.json
    - models/tuna_seiner.json
    - pipeline/hullwright/report
    - pipeline/hullwright/fit
    - pipeline/hullwright/ship_types
    - pipeline/hullwright/naval
    - pipeline/hullwright/core
    outs:
    - reports/index.html:
        persist: true
plots:
- models/plots/bulk_carrier.csv:
    template: scatter
    x: size
    y: error_percent
    title: bulk_carrier
- models/plots/tanker.csv:
    template: scatter
    x: size
    y: error_percent
    title: tanker
- models/plots/tug.csv:
    template: scatter
    x: size
    y: error_percent
    title: tug
- models/plots/tuna_seiner.csv:
    template: scatter
    x: size
    y: error_percent
    title: tuna_seiner
