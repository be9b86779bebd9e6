formatVersion: 1
codes:
  - code: LBR-AUTH-001
    summary: An identity, key or token that the command needs is missing or was not accepted.
    causes:
      - No name and email are set for commits.
      - The login for a push failed.
      - Signing was asked for with no key.
    exitCodes: [128]
    otherExitCodes:
      - exit: 6
        when: with `LIBRA_FINE_EXIT_CODES=1`
    verdict: fix-first
    why: The credentials must be set first.
    steps:
      - text: See what is configured.
        command: libra config --list
      - text: For a push, check that the URL is the one that your key or token is for.
        command: libra remote -v
    cases:
      - title: no author is set
        message: [identity]
        steps:
          - text: Set your name.
            command: libra config --global user.name <name>
          - text: Set your email.
            command: libra config --global user.email <email>
    example: |-
      fatal: author identity unknown: name and email are not configured
      Error-Code: LBR-AUTH-001
      {"ok":false,"error_code":"LBR-AUTH-001","category":"auth","exit_code":128,"severity":"fatal","message":"author identity unknown: name and email are not configured"}
    messages:
      - "author identity unknown: {detail}"
      - R2 credentials are not configured for clone domain '{domain}'
      - D1 API token is not configured for clone domain '{domain}'
    commonMessages:
      - authentication failed for '{url}'
      - --signed requires a configured signing key, but none was found
      - "failed to sign commit: {detail}"
    keywords: [who are you, user.name, user.email, login failed, ssh key]
    versions: [spec, main]
    topic: missing-credentials
    related: [LBR-AUTH-002]
    sources:
      - title: src/utils/error.rs
        url: https://github.com/web3infra-foundation/libra/blob/2a4134f9/src/utils/error.rs

  - code: LBR-AUTH-002
    summary: The remote refused this account access.
    causes:
      - The account may read the repository but not push to it.
      - The token lacks a scope, or the wrong SSH key is offered.
    exitCodes: [128]
    otherExitCodes:
      - exit: 6
        when: with `LIBRA_FINE_EXIT_CODES=1`
    verdict: fix-first
    why: The same account is refused until it is given access.
    steps:
      - text: Check that the remote is the repository that you mean.
        command: libra remote -v
      - text: Ask its owner for access, or use credentials that have it.
    example: |-
      fatal: You must have push access to create a lock
      Error-Code: LBR-AUTH-002
      {"ok":false,"error_code":"LBR-AUTH-002","category":"auth","exit_code":128,"severity":"fatal","message":"You must have push access to create a lock"}
    commonMessages:
      - You must have push access to create a lock
      - You must have push access to unlock
      - "remote discovery failed: {detail}"
      - You must have push access to list locks
    keywords: [forbidden, "403", no push access]
    versions: [spec, main]
    topic: permission-denied
    related: [LBR-AUTH-001]
    sources:
      - title: src/utils/error.rs
        url: https://github.com/web3infra-foundation/libra/blob/2a4134f9/src/utils/error.rs
