formatVersion: 1
codes:
  - code: missing_credentials
    summary: Claw found no Anthropic API key or token.
    causes:
      - Neither `ANTHROPIC_API_KEY` nor `ANTHROPIC_AUTH_TOKEN` is exported in this shell.
      - A CI job was not given the secret.
    exitCodes: [1]
    verdict: fix-first
    why: It cannot call the model without one.
    steps:
      - text: Export a key.
        command: export ANTHROPIC_API_KEY=<key>
      - text: Confirm that Claw sees it.
        command: claw doctor
    example: |-
      {"action":"abort","error":"missing Anthropic credentials; export ANTHROPIC_AUTH_TOKEN or ANTHROPIC_API_KEY before calling the Anthropic API","error_kind":"missing_credentials","exit_code":1,"hint":null,"kind":"missing_credentials","message":"missing Anthropic credentials; export ANTHROPIC_AUTH_TOKEN or ANTHROPIC_API_KEY before calling the Anthropic API","status":"error","type":"error"}
    messages:
      - missing Anthropic credentials; export {variables} before calling the Anthropic API
    keywords: [api key not set, not logged in]
    versions: [rust-v1, rust-head]
    topic: missing-credentials
    related: [api_auth_error]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
