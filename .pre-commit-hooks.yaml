- id: namecheck
  name: namecheck
  description: Checks the index and constraint names that this branch's migrations make.
  entry: namecheck check
  language: node
  files: (?i)(\.sql|(^|/)\d+_[^/]*\.(rb|php)|schema\.rb|(Gemfile|composer)\.lock|migrations?/.*_.*\.php|namecheck\.ya?ml)$
  # A name is judged against the whole history, so the command finds the change by itself.
  pass_filenames: false
  require_serial: true
