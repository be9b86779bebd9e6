formatVersion: 1
codes:
  - code: invalid_request
    summary: A parameter is missing, repeated or malformed.
    causes:
      - The body was sent as JSON rather than as a form.
      - A required parameter is absent.
    httpStatus: [400]
    verdict: fix-first
    why: The same request is rejected again.
    steps:
      - text: Send the parameters as `application/x-www-form-urlencoded`, each once.
    example: |-
      {"error":"invalid_request","error_description":"The body was sent as JSON rather than as a form."}
    keywords: [missing parameter]
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: invalid_client
    summary: The server could not authenticate the application.
    causes:
      - The client secret is wrong or has expired.
      - It was sent in the body where the server wants a Basic header.
    httpStatus: [400, 401]
    verdict: fix-first
    why: The same id and secret are refused again.
    steps:
      - text: Compare the id, secret and method with the application's registration.
    example: |-
      {"error":"invalid_client","error_description":"The client secret is wrong or has expired."}
    keywords: [wrong client secret]
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: invalid_grant
    summary: The authorisation code or refresh token is no longer good.
    causes:
      - The code was used twice or has expired.
      - The refresh token was revoked.
      - "`redirect_uri` or the PKCE verifier differs from the first request."
    httpStatus: [400]
    verdict: fix-first
    why: A spent or expired grant never works again.
    steps:
      - text: Have the user sign in again for a new grant.
    example: |-
      {"error":"invalid_grant","error_description":"The code was used twice or has expired."}
    keywords: [refresh token expired, code already used]
    topic: expired-credentials
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: invalid_token
    summary: The access token is expired, revoked or malformed.
    causes:
      - It has expired, or was issued for another API.
    httpStatus: [401]
    verdict: fix-first
    why: The same token is refused again.
    steps:
      - text: Refresh it, and repeat the request.
    example: |-
      {"error":"invalid_token","error_description":"It has expired, or was issued for another API."}
    keywords: [bearer token rejected]
    sources:
      - title: RFC 6750
        url: https://www.rfc-editor.org/rfc/rfc6750

  - code: access_denied
    summary: The user or the server declined to give access.
    causes:
      - The user cancelled the consent screen.
      - A policy keeps this user from the application.
    verdict: stop
    why: Only the user or an administrator can decide otherwise.
    steps:
      - text: Ask the user to approve, or an administrator to allow the application.
    example: |-
      {"error":"access_denied","error_description":"The user cancelled the consent screen."}
    keywords: [consent refused]
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: unauthorized_client
    summary: The application may not use this grant type.
    brief: true
    httpStatus: [400]
    verdict: fix-first
    steps:
      - text: Enable it in the application's registration.
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: unsupported_grant_type
    summary: The server does not offer that `grant_type`.
    brief: true
    httpStatus: [400]
    verdict: fix-first
    steps:
      - text: Check its spelling, and that the body is a form.
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: invalid_scope
    summary: A requested scope is unknown or not allowed.
    brief: true
    httpStatus: [400]
    verdict: fix-first
    steps:
      - text: Ask only for registered scopes, separated by spaces.
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: unsupported_response_type
    summary: The server does not offer that `response_type`.
    brief: true
    verdict: fix-first
    steps:
      - text: Use `code`.
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: server_error
    summary: The authorisation server failed, and says so in the redirect.
    brief: true
    verdict: retry
    steps:
      - text: Start the sign-in again.
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: temporarily_unavailable
    summary: The authorisation server is overloaded or in maintenance.
    brief: true
    verdict: retry
    steps:
      - text: Start the sign-in again later.
    sources:
      - title: RFC 6749, RFC 6750 and RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc6749

  - code: insufficient_scope
    summary: The token is valid, but lacks a scope that this request needs.
    brief: true
    httpStatus: [403]
    verdict: fix-first
    steps:
      - text: Get a token with that scope.
    sources:
      - title: RFC 6750
        url: https://www.rfc-editor.org/rfc/rfc6750

  - code: authorization_pending
    summary: In the device flow, the user has not approved yet.
    brief: true
    httpStatus: [400]
    verdict: retry
    steps:
      - text: Poll again after the interval.
    sources:
      - title: RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc8628

  - code: slow_down
    summary: In the device flow, the client is polling too fast.
    brief: true
    httpStatus: [400]
    verdict: retry
    steps:
      - text: Add five seconds to the interval.
    sources:
      - title: RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc8628

  - code: expired_token
    summary: In the device flow, the device code has expired.
    brief: true
    httpStatus: [400]
    verdict: fix-first
    steps:
      - text: Start the flow again.
    sources:
      - title: RFC 8628
        url: https://www.rfc-editor.org/rfc/rfc8628
