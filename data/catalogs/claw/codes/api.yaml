formatVersion: 1
codes:
  - code: api_rate_limit_error
    summary: The model provider is refusing requests because there are too many.
    causes:
      - Several agents share one key.
      - The account's limit on requests or tokens is low.
    exitCodes: [1]
    verdict: retry
    why: The limit resets with time. Claw has already retried, so wait longer than a few seconds.
    steps:
      - text: Wait a minute, then send the prompt again.
        command: claw prompt <text>
      - text: If it recurs, run fewer agents at once.
    example: |-
      {"action":"abort","error":"api returned 429 Too Many Requests (rate_limit_error): Too many requests this minute","error_kind":"api_rate_limit_error","exit_code":1,"hint":null,"kind":"api_rate_limit_error","message":"api returned 429 Too Many Requests (rate_limit_error): Too many requests this minute","status":"error","type":"error"}
    messages:
      - api returned 429 Too Many Requests{detail}
    keywords: ["429", throttled, too many requests]
    versions: [rust-head]
    topic: rate-limited
    related: [api_http_error, http/429]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: api_auth_error
    summary: The model provider did not accept the key or token.
    causes:
      - The key was revoked or mistyped.
      - An API key was put in `ANTHROPIC_AUTH_TOKEN` rather than `ANTHROPIC_API_KEY`.
    exitCodes: [1]
    verdict: fix-first
    why: The same credential is refused each time.
    steps:
      - text: See which credential Claw uses, and replace it.
        command: claw doctor
    example: |-
      {"action":"abort","error":"api returned 401 Unauthorized (authentication_error): invalid x-api-key","error_kind":"api_auth_error","exit_code":1,"hint":null,"kind":"api_auth_error","message":"api returned 401 Unauthorized (authentication_error): invalid x-api-key","status":"error","type":"error"}
    messages:
      - api returned 401 Unauthorized{detail}
    keywords: ["401", invalid api key]
    versions: [rust-head]
    topic: expired-credentials
    related: [missing_credentials]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs

  - code: api_http_error
    summary: A call to the model provider failed; the HTTP status in the message says whether a retry can help.
    brief: true
    exitCodes: [1]
    verdict: unknown
    steps:
      - text: Check the provider and model in use.
        command: claw status
    cases:
      - title: the provider is failing or overloaded
        message: [returned 5, returned 408]
        verdict: retry
        why: A fault at the provider usually passes.
        steps:
          - text: Wait a minute, then send the prompt again.
      - title: the provider rejected the request
        message: [returned 400, returned 403, returned 404]
        verdict: fix-first
        why: The same request is rejected again.
        steps:
          - text: Check the model's name and your access to it.
            command: claw status
    messages:
      - "api returned {status}: {detail}"
      - "api failed after {attempts} attempts: {detail}"
    versions: [rust-v1, rust-head]
    sources:
      - title: rust/crates/rusty-claude-cli/src/main.rs
        url: https://github.com/ultraworkers/claw-code/blob/08106b0c/rust/crates/rusty-claude-cli/src/main.rs
