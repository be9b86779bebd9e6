formatVersion: 1
codes:
  - code: UNAUTHORIZED
    summary: The request has no valid login; real 401 replies carry only an `error` string, not this code.
    brief: true
    httpStatus: [401]
    verdict: fix-first
    steps:
      - text: Log in to the server, and send the request again.
    commonMessages: [Unauthorized]
    versions: [server]
    sources:
      - title: maestro-server/src/domain/common/Errors.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/domain/common/Errors.ts
