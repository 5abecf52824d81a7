version: "2"
linters:
  default: standard
  enable: [errorlint, misspell, revive, unconvert, unparam, rowserrcheck, sqlclosecheck, copyloopvar, intrange, nolintlint]
  settings:
    errcheck:
      # A failed write to the terminal has nowhere to be reported; buffered writers report at Flush.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    staticcheck:
      # ST1005: errors that suggest a name end in a question mark.
      # QF1001: !(x >= 0) is how a range check also refuses NaN.
      checks: [all, -ST1005, -QF1001]
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: context-as-argument
        - name: error-return
        - name: indent-error-flow
        - name: receiver-naming
        - name: redefines-builtin-id
        - name: unused-parameter
        - name: var-naming
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt]
