formatVersion: 1
id: oauth-text
name: OAuth 2 redirect or challenge
kind: phrase
phrases:
  - ?error={code}
  - "&error={code}"
  - "#error={code}"
  - error="{code}"
  - 'oauth2: "{code}"'
example: |-
  https://app.example.com/callback?error=access_denied&state=x
