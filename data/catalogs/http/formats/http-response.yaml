formatVersion: 1
id: http-response
name: HTTP response
kind: phrase
role: response-head
summary: A status line and headers, as `curl -i` and `curl -v` print them.
phrases:
  - HTTP/1.1 {code}
  - HTTP/1.0 {code}
  - HTTP/2 {code}
  - HTTP/2.0 {code}
  - HTTP/3 {code}
example: |-
  HTTP/2 429
  retry-after: 30
