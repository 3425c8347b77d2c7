name: Test and build

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Linux on offer, since a bundle needs at least the C library it was built with.
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Linux'
        run: bash .ci/run
      - if: runner.os != 'Linux'
        run: python packaging/bootstrap.py test
      - if: runner.os == 'Linux'
        run: sudo apt-get install -y dpkg-dev libcups2
      - if: runner.os == 'Windows'
        run: choco install nsis --yes
      - run: python packaging/bootstrap.py bundle
      - uses: actions/upload-artifact@v4
        with:
          name: cotadesk-${{ runner.os }}
          path: |
            dist/*.deb
            dist/*.tar.gz
            dist/*-setup.exe
            dist/*.zip
