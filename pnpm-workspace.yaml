packages:
  - editors/*
  - packages/*
  - test

allowBuilds:
  '@vscode/vsce-sign': false
  esbuild: true
  keytar: false
  sharp: false

# Later versions of these indirect development dependencies no longer support Node 20.
overrides:
  '@azure/abort-controller': 2.1.2
  '@azure/core-auth': 1.10.1
  '@azure/core-client': 1.10.1
  '@azure/core-rest-pipeline': 1.22.2
  '@azure/core-tracing': 1.3.1
  '@azure/core-util': 1.13.1
  '@azure/identity': 4.13.0
  '@azure/logger': 1.3.0
  '@babel/helper-string-parser@>=8.0.0-0': 8.0.0-rc.3
  '@babel/parser@>=8.0.0-0': 8.0.0-rc.3
  '@typespec/ts-http-runtime': 0.3.2
  ast-kit: 3.0.0-beta.1
  unifont: 0.7.4
