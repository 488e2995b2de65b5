version: "2"
run:
  build-tags: [conformance, compatible]
linters:
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - intrange
    - misspell
    - nolintlint
    - predeclared
    - revive
    - rowserrcheck
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    depguard:
      # Imports point down: a top-level folder may import itself and those listed
      # before it. Nothing but tests imports tools, which may import anything.
      rules:
        grid:
          files: ["${config-path}/grid/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal/rule, ninefold/internal/suggest] # which import nothing of ours
          deny: &above [{pkg: ninefold/, desc: imports between top-level folders must point down}]
        internal:
          files: ["${config-path}/internal/**", "!$test", "!${config-path}/internal/diagram/**"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal]
          deny: *above
        diagram: # it draws the steps of rate, and so comes after that
          files: ["${config-path}/internal/diagram/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal, ninefold/rate]
          deny: *above
        solver:
          files: ["${config-path}/solver/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal, ninefold/solver]
          deny: *above
        rate:
          files: ["${config-path}/rate/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal, ninefold/solver, ninefold/rate]
          deny: *above
        generate:
          files: ["${config-path}/generate/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal, ninefold/solver, ninefold/rate, ninefold/generate]
          deny: *above
        templates:
          files: ["${config-path}/templates/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal, ninefold/solver, ninefold/rate, ninefold/generate, ninefold/templates]
          deny: *above
        format:
          files: ["${config-path}/format/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal, ninefold/solver, ninefold/rate, ninefold/generate, ninefold/templates, ninefold/format]
          deny: *above
        store:
          files: ["${config-path}/store/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal, ninefold/solver, ninefold/rate, ninefold/generate, ninefold/templates, ninefold/format, ninefold/store]
          deny: *above
        book:
          files: ["${config-path}/book/**", "!$test"]
          list-mode: lax
          allow: [ninefold/grid, ninefold/internal, ninefold/solver, ninefold/rate, ninefold/generate, ninefold/templates, ninefold/format, ninefold/store, ninefold/book]
          deny: *above
        cmd:
          files: ["${config-path}/cmd/**", "!$test"]
          list-mode: lax
          deny: [{pkg: ninefold/tools, desc: tools are not part of the program}]
        decode:
          files: ["${config-path}/format/internal/decode/**"]
          list-mode: lax
          deny:
            - {pkg: ninefold/format/internal/cells, desc: no stage of the reader calls a later one}
            - {pkg: ninefold/format/internal/assemble, desc: no stage of the reader calls a later one}
            - {pkg: ninefold/format/internal/attach, desc: no stage of the reader calls a later one}
            - {pkg: ninefold/format/internal/structured, desc: no stage of the reader calls a later one}
        cells:
          files: ["${config-path}/format/internal/cells/**"]
          list-mode: lax
          deny:
            - {pkg: ninefold/format/internal/assemble, desc: no stage of the reader calls a later one}
            - {pkg: ninefold/format/internal/attach, desc: no stage of the reader calls a later one}
            - {pkg: ninefold/format/internal/structured, desc: no stage of the reader calls a later one}
        assemble:
          files: ["${config-path}/format/internal/assemble/**"]
          list-mode: lax
          deny:
            - {pkg: ninefold/format/internal/attach, desc: no stage of the reader calls a later one}
            - {pkg: ninefold/format/internal/structured, desc: no stage of the reader calls a later one}
        job:
          files: ["${config-path}/cmd/ninefold/internal/job/**"]
          list-mode: lax
          deny:
            - {pkg: ninefold/cmd/ninefold/internal/audit, desc: audit builds on job}
            - {pkg: ninefold/cmd/ninefold/internal/compare, desc: compare builds on job}
            - {pkg: ninefold/cmd/ninefold/internal/export, desc: export builds on job}
            - {pkg: ninefold/cmd/ninefold/internal/publish, desc: publish builds on job}
            - {pkg: ninefold/cmd/ninefold/internal/report, desc: report builds on job}
            - {pkg: ninefold/cmd/ninefold/internal/web, desc: web builds on job}
        jobs:
          files:
            - "${config-path}/cmd/ninefold/internal/audit/**"
            - "${config-path}/cmd/ninefold/internal/compare/**"
            - "${config-path}/cmd/ninefold/internal/export/**"
          list-mode: lax
          deny: [{pkg: ninefold/cmd/ninefold/internal/report, desc: a job returns results and leaves their printing to its caller}]
    gocritic:
      disabled-checks: [appendAssign] # building on a reused buffer is deliberate here
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
issues:
  max-same-issues: 0
