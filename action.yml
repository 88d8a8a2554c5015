name: migration-namecheck
description: Predicts the index and constraint names that migrations make, and reviews them on pull requests.

branding:
  icon: database
  color: blue

# Only the token has a default here, since any other would override the config file.
inputs:
  github-token:
    description: Reads the repository and writes comments. It needs `contents` read and, to comment, `pull-requests` write.
    default: ${{ github.token }}
  dialects:
    description: >-
      The databases to simulate, separated by commas or lines: postgresql, mysql, mariadb, sqlite, sqlserver or oracle,
      each with an optional version, as in `postgresql@16`. Detected if not given.
  migrations:
    description: Folders or globs that hold the migrations, separated by commas or lines. Detected if not given.
  rails-version:
    description: The version of Active Record, such as 7.1.6. Read from Gemfile.lock if not given.
  laravel-version:
    description: The version of Laravel, such as 11.56.0. Read from composer.lock if not given.
  config:
    description: The config file, if it is not .github/namecheck.yml.
  working-directory:
    description: The application's folder, relative to the workspace.
  all:
    description: >-
      Set to true to audit every migration instead of the changed ones. An audit posts no comments. The `schedule` and
      `workflow_dispatch` events always audit.
  open-pull-requests:
    description: Set to false to skip the check for conflicts with the other open pull requests into the same branch.
  fail-on:
    description: The lowest severity that fails the check. One of error (unless configured), warning, notice or never.
  comment:
    description: Set to false to post no comments. Annotations and the job summary are always written.
  comment-key:
    description: >-
      Any text that tells this job's comments from those of other jobs. If not given, the workflow's file, the job's id
      and the inputs that choose what is checked do that.
  sarif-file:
    description: Where to write the findings as SARIF 2.1.0, relative to the workspace.

outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  notices:
    description: The number of notices.
  report-file:
    description: The path of the whole report as JSON.

runs:
  using: node24
  main: dist/action.js
