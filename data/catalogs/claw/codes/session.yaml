formatVersion: 1
codes:
  - code: session_not_found
    summary: Claw has no saved session with that id.
    causes:
      - The id is mistyped, or the session was deleted.
      - Sessions are kept for each workspace, and this is another folder.
    exitCodes: [1]
    verdict: fix-first
    why: The session will not appear by asking again.
    steps:
      - text: With the Rust binary, list this workspace's sessions.
        command: claw session list
      - text: Or resume the most recent.
        command: claw --resume latest
      - text: With the Python harness, list them this way.
        command: python3 -m src.main list-sessions
    example: |-
      {"action":"abort","error":"session not found: nightly-42","error_kind":"session_not_found","exit_code":1,"hint":null,"kind":"session_not_found","message":"session not found: nightly-42","status":"error","type":"error"}
    messages:
      - "\"session '{id}' not found in .port_sessions\""
      - session '{id}' not found in .claw/{folder}
      - "failed to restore session: session not found: {id}"
    commonMessages:
      - session {id} not found in {directory}
      - "session not found: {reference}"
    keywords: [cannot resume, lost conversation]
    versions: [spec, python, rust-v1, rust-head]
    topic: session-not-found
    related: [no_managed_sessions, session_load_failed]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: session_load_failed
    summary: The session's file exists, but could not be read or parsed.
    causes:
      - The file was cut short by a crash, or edited by hand.
      - It belongs to another user.
    exitCodes: [1]
    verdict: fix-first
    why: A damaged file fails the same way each time.
    steps:
      - text: Choose another session.
        command: claw session list
      - text: With the Python harness, find where the file's JSON breaks.
        command: python3 -m json.tool <session-file>
    example: |-
      {"action":"abort","error":"failed to restore session: invalid JSON on line 3","error_kind":"session_load_failed","exit_code":1,"hint":null,"kind":"session_load_failed","message":"failed to restore session: invalid JSON on line 3","status":"error","type":"error"}
    messages:
      - "failed to restore session: {detail}"
    keywords: [corrupt session]
    versions: [python, rust-v1, rust-head]
    discrepancy: "The Python harness marks it `retryable: true`, even when the file is damaged."
    topic: corrupt-data
    related: [session_not_found]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: session_delete_failed
    summary: The session's file is there, but deleting it failed.
    brief: true
    exitCodes: [1]
    verdict: retry
    steps:
      - text: Check the folder's permissions and whether the session is still listed.
        command: python3 -m src.main list-sessions
    messages:
      - "session {id} exists in {directory} but could not be deleted: {detail}"
    versions: [python]
    sources:
      - title: src/main.py
        url: https://github.com/ultraworkers/claw-code/blob/03a99b91/src/main.py

  - code: missing_worker_state
    summary: "`claw state` has nothing to show until a prompt has run in this workspace."
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Run one.
        command: claw prompt <text>
    messages:
      - no worker state file found at {path}
    versions: [rust-v1, rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: no_managed_sessions
    summary: This workspace has no saved session to resume.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Start one.
        command: claw
    messages:
      - no managed sessions found in .claw/sessions/{partition}/
      - "failed to restore session: no managed sessions found in {folder}"
    versions: [rust-v1, rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: legacy_session_no_workspace_binding
    summary: The session was saved by an older Claw without its workspace, and is not resumed.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Choose another.
        command: claw session list
    messages:
      - "legacy session is missing workspace binding: {path}"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: session_path_is_directory
    summary: The path to resume is a folder, not a session file.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Name the file.
        command: claw --resume <file.jsonl>
    messages:
      - "failed to restore session: {detail} (os error 21)"
    versions: [rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
