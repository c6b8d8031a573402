packages:
  - packages/*
  - apps/*
  - tests
  - tests/react-18

allowBuilds:
  # Its binary comes in an optional dependency, so its install script is not needed.
  esbuild: false
