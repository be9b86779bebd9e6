formatVersion: 1
codes:
  - code: runtime
    summary: The engine failed in a way that it did not expect.
    causes:
      - The engine threw an exception, or was given malformed input.
    exitCodes: [1]
    verdict: unknown
    why: Only the envelope's `retryable` can say; without it, the specification says not to retry.
    steps:
      - text: Read the message, then check the set-up.
        command: claw doctor
    example: |-
      {"error":"the engine stopped unexpectedly","hint":null,"kind":"runtime","type":"error"}
    keywords: [engine crash, exception]
    versions: [spec]
    discrepancy: The specification lists this kind, but neither program prints it. The Rust binary says `unknown`, and the Python harness prints a traceback.
    topic: internal-error
    related: [unknown]
    sources:
      - title: ERROR_HANDLING.md
        url: https://github.com/ultraworkers/claw-code/blob/03a99b91/ERROR_HANDLING.md

  - code: unknown
    summary: Claw could not classify the failure, so the message is the only guide.
    causes:
      - The failure has no kind of its own, such as missing credentials for a provider other than Anthropic.
      - "`claw doctor` found failing checks."
    exitCodes: [1, 2]
    verdict: unknown
    why: The Rust binary picks a kind by searching the message, and found no match.
    steps:
      - text: Follow the message and its hint. If they do not help, check the set-up.
        command: claw doctor
    example: |-
      {"action":"abort","error":"doctor found failing checks","error_kind":"unknown","exit_code":1,"hint":null,"kind":"unknown","message":"doctor found failing checks","status":"error","type":"error"}
    messages:
      - "unsupported_models_action: unsupported models action: {action}."
    commonMessages:
      - doctor found failing checks
      - saved OAuth token is expired and no refresh token is available
      - Context window blocked
    keywords: [unclassified]
    versions: [rust-v1, rust-head]
    related: [runtime]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
