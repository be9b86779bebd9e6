formatVersion: 1
codes:
  - code: filesystem
    summary: "A file operation failed: a folder is missing, access was denied or the disk is full."
    causes:
      - The disk is full, or a network mount dropped out.
      - The session folder is missing or read-only.
    exitCodes: [1]
    verdict: retry
    why: The specification treats these faults as possibly temporary.
    steps:
      - text: Check the free space.
        command: df -h .
      - text: Check the session folder, then try again.
        command: ls -ld .claw/sessions
    example: |-
      {"error":"no space left for the transcript","hint":null,"kind":"filesystem","type":"error"}
    keywords: [disk full, no space, nfs]
    versions: [spec]
    discrepancy: The specification lists this kind, but neither program prints it. They use `session_load_failed`, `session_delete_failed` or `filesystem_io_error`.
    topic: disk-full
    related: [filesystem_io_error, session_load_failed]
    sources:
      - title: ERROR_HANDLING.md
        url: https://github.com/ultraworkers/claw-code/blob/03a99b91/ERROR_HANDLING.md

  - code: filesystem_io_error
    summary: An export could not be written to the path given.
    causes:
      - The destination folder does not exist or is read-only.
      - The disk is full.
    exitCodes: [1]
    verdict: fix-first
    why: The path fails the same way until it is changed.
    steps:
      - text: Create the folder, or export somewhere else.
        command: claw export <other-path>
    example: |-
      {"error":"export failed: /srv/out/chat.md (No such file or directory (os error 2))","hint":null,"kind":"filesystem_io_error","type":"error"}
    commonMessages:
      - "export failed: {path} ({detail})"
    keywords: [export failed, disk full]
    versions: [rust-v1]
    retired:
      note: Only branches from April 2026, which were never merged, print it.
    topic: write-failed
    related: [invalid_output_path, filesystem]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/03a99b91/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_cwd
    summary: The folder given to `--cwd` or `-C` cannot be used; `reason` says why.
    causes:
      - The path is mistyped, or names a file.
      - An unset variable left it empty.
    exitCodes: [1]
    verdict: fix-first
    why: The path is checked the same way each time.
    steps:
      - text: Check the path.
        command: ls -ld <path>
    example: |-
      {"action":"abort","error":"invalid_cwd: not_found: `/srv/shopp`","error_kind":"invalid_cwd","exit_code":1,"hint":null,"kind":"invalid_cwd","message":"invalid_cwd: not_found: `/srv/shopp`","status":"error","type":"error"}
    messages:
      - "invalid_cwd: {reason}: `{path}`"
      - "invalid_cwd: path '{path}' does not exist."
      - "invalid_cwd: path '{path}' is not a directory."
    keywords: [working directory]
    versions: [rust-head]
    topic: file-not-found
    related: [broad_cwd]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: invalid_output_path
    summary: The export cannot be written at that path; `reason` says why.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Name a file in a folder that exists.
        command: claw export --output <other-path>
    messages:
      - "invalid_output_path: {reason}: `{path}`"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: broad_cwd
    summary: Claw will not run from a folder as wide as your home or `/`.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Run it on a project's folder.
        command: claw --cwd <project-folder>
    messages:
      - claw is running from a very broad directory ({path}).
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: no_git_repo
    summary: "`claw diff` needs a Git repository, though it still exits 0 without one."
    brief: true
    exitCodes: [0]
    verdict: fix-first
    steps:
      - text: Go to the repository, or create one.
        command: git init
    commonMessages:
      - "{path} is not inside a git project"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
