packages:
  - packages/*
  - test

allowBuilds:
  esbuild: true
  sharp: false
