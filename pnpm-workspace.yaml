packages:
  - editors/*
  - packages/*
  - test

allowBuilds:
  '@vscode/vsce-sign': false
  esbuild: true
  keytar: false
  sharp: false
