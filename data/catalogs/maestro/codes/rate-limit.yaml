formatVersion: 1
codes:
  - code: ANNOUNCE_RATE_LIMITED
    summary: The limit on spoken announcements has been reached for now.
    brief: true
    httpStatus: [429]
    verdict: retry
    steps:
      - text: Wait for the period in the message.
    commonMessages:
      - Announcement rate limit exceeded ({limit} per {seconds}s).
    versions: [server]
    endpoints: [POST /api/announce]
    sources:
      - title: maestro-server/src/application/services/AnnouncementService.ts
        url: https://github.com/raghavared/agent-maestro/blob/653bc6a/maestro-server/src/application/services/AnnouncementService.ts
