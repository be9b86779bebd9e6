formatVersion: 1
codes:
  - code: E_RATE_LIMITED
    summary: CLEO's gateway is throttling the caller.
    brief: true
    exitCodes: [8]
    verdict: retry
    steps:
      - text: Wait, then send it again.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json

  - code: E_TRANSIENT_UPSTREAM
    summary: A service that CLEO calls is failing for now.
    brief: true
    exitCodes: [9]
    verdict: retry
    steps:
      - text: Wait, then send it again.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json
