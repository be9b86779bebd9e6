formatVersion: 1
id: http-status
name: HTTP status
kind: phrase
summary: How client libraries report a failed request.
phrases:
  - failed with status code {code}
  - "returned error: {code}"
  - HTTP Error {code}
  - "{code} Client Error"
  - "{code} Server Error"
  - <title>{titled}
  - returned {titled}
phrasesInErrors:
  - "{titled}"
  - HTTP {code}
  - status code {code}
  - "status code: {code}"
  - HTTP status {code}
example: |-
  curl: (22) The requested URL returned error: 404
