formatVersion: 1
codes:
  - code: "500"
    title: Internal Server Error
    summary: The server failed while handling the request.
    causes:
      - The server has a bug, or something that it depends on failed.
    verdict: check-first
    why: It may have done part of the work.
    steps:
      - text: Repeat a read freely. Before you repeat a write, check whether it took effect.
      - text: If it recurs, give the server's owner the time and any request id.
    example: |-
      HTTP/1.1 500 Internal Server Error
    keywords: [server crashed]
    topic: internal-error
    related: ["502", "503"]
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "501"
    title: Not Implemented
    summary: The server does not support this method at all.
    brief: true
    verdict: stop
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "502"
    title: Bad Gateway
    summary: A proxy got no valid answer from the server behind it.
    causes:
      - The application is restarting or has crashed.
      - The proxy points at the wrong port.
    verdict: retry
    why: The server is often back within moments. Check first before repeating a write.
    backoff: double the wait each time
    steps:
      - text: Try again shortly. If you run the service, read the proxy's error log.
    example: |-
      HTTP/1.1 502 Bad Gateway
    keywords: [nginx upstream, proxy error]
    related: ["503", "504"]
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "503"
    title: Service Unavailable
    summary: The server cannot take requests for now.
    causes:
      - It is overloaded, in maintenance, or has no healthy instance.
    verdict: retry
    why: It expects to recover.
    backoff: double the wait each time
    steps:
      - text: Wait for `Retry-After` if there is one, then try again.
    example: |-
      HTTP/1.1 503 Service Unavailable
    keywords: [service down, maintenance]
    topic: service-unavailable
    related: ["429", "502"]
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "504"
    title: Gateway Timeout
    summary: A proxy stopped waiting for the server behind it.
    causes:
      - The request takes longer than the proxy allows.
    verdict: check-first
    why: The server may still finish the work.
    steps:
      - text: Check whether it took effect, then ask for less at a time.
    example: |-
      HTTP/1.1 504 Gateway Timeout
    keywords: [upstream timed out]
    topic: timeout
    related: ["502", "408"]
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "505"
    title: HTTP Version Not Supported
    summary: The server does not speak this version of HTTP.
    brief: true
    verdict: fix-first
    steps:
      - text: Use HTTP/1.1.
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "506"
    title: Variant Also Negotiates
    summary: The server's content negotiation is misconfigured.
    brief: true
    verdict: stop
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "507"
    title: Insufficient Storage
    summary: The server has no room to store the request.
    brief: true
    verdict: unknown
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "508"
    title: Loop Detected
    summary: The server met an endless loop in a WebDAV request.
    brief: true
    verdict: stop
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "510"
    title: Not Extended
    summary: The request lacks an extension, under a scheme that is now obsolete.
    brief: true
    verdict: unknown
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/

  - code: "511"
    title: Network Authentication Required
    summary: The network wants you to sign in first, as on hotel Wi-Fi.
    brief: true
    verdict: fix-first
    steps:
      - text: Open a browser, and sign in.
    sources:
      - title: IANA HTTP Status Code Registry
        url: https://www.iana.org/assignments/http-status-codes/
