formatVersion: 1
codes:
  - code: missing_credentials
    summary: Claw found no Anthropic API key or token.
    details: |-
      The model's name chooses the provider, and Anthropic is the default. Claw reads the key from the environment, or from a `.env` file in the current folder. A missing key for any other provider is reported as `unknown`.
    causes:
      - Neither `ANTHROPIC_API_KEY` nor `ANTHROPIC_AUTH_TOKEN` is exported in this shell.
      - A CI job was not given the secret.
      - Another provider's key is set, but the model's name does not select that provider.
    exitCodes: [1]
    verdict: fix-first
    why: It cannot call the model without one.
    steps:
      - text: Export an API key. `ANTHROPIC_AUTH_TOKEN` is for bearer tokens only.
        command: export ANTHROPIC_API_KEY=<key>
      - text: Confirm that Claw sees it.
        command: claw doctor
      - text: If your key is `OPENAI_API_KEY`, choose that provider with a prefix.
        command: claw --model openai/<model-name> prompt <text>
    example: |-
      {"action":"abort","error":"missing Anthropic credentials; export ANTHROPIC_AUTH_TOKEN or ANTHROPIC_API_KEY before calling the Anthropic API","error_kind":"missing_credentials","exit_code":1,"hint":"Set ANTHROPIC_API_KEY or ANTHROPIC_AUTH_TOKEN before running claw.","kind":"missing_credentials","message":"missing Anthropic credentials; export ANTHROPIC_AUTH_TOKEN or ANTHROPIC_API_KEY before calling the Anthropic API","status":"error","type":"error"}
    messages:
      - missing Anthropic credentials; export {variables} before calling the Anthropic API
      - missing Anthropic credentials; export {variables} before calling the Anthropic API {detail}
    keywords: [api key not set, not logged in]
    versions: [rust-v1, rust-head]
    topic: missing-credentials
    related: [api_auth_error, removed_subcommand]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
      - title: rust/crates/api/src/error.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/api/src/error.rs
