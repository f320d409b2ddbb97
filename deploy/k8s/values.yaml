# The values from which the manifests beside this file are rendered. See docs/operations.md.
s3:
  endpoint: https://s3.example.com
  existingSecret: groundroll
broker:
  url: tcp://artemis:61616
  existingSecret: groundroll
auth:
  existingSecret: groundroll
