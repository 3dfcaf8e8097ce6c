name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  DOTNET_CLI_TELEMETRY_OPTOUT: 1
  POWERSHELL_TELEMETRY_OPTOUT: 1

jobs:
  pack:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/run
      - run: dotnet pwsh ./build.ps1 Pack
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: out/Lorax.*.nupkg
          if-no-files-found: error

  analyze:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: PSScriptAnalyzer
        shell: pwsh
        run: |
          Install-PSResource PSScriptAnalyzer -TrustRepository
          Invoke-ScriptAnalyzer -Path . -Recurse -Settings ./PSScriptAnalyzerSettings.psd1 -EnableExit

  # Every platform tests the same package, the one that would be published.
  test:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, powershell: powershell }
          - { os: windows-latest, powershell: pwsh }
          - { os: ubuntu-latest, powershell: pwsh }
          - { os: macos-latest, powershell: pwsh }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v4
        with:
          name: package
          path: out
      - name: Unpack the module
        shell: pwsh
        run: |
          [IO.Compression.ZipFile]::ExtractToDirectory((Convert-Path out/Lorax.*.nupkg), "$PWD/out/Lorax")
          Set-Location out/Lorax
          Remove-Item -Recurse -Force -LiteralPath _rels, package, Lorax.nuspec, '[Content_Types].xml'
      # This also restores Pester.
      - run: dotnet test tests/Unit --configuration Release
      - name: Pester
        if: ${{ !cancelled() }}
        shell: bash
        run: ${{ matrix.powershell }} -NoProfile -File tools/build/Invoke-Pester.ps1
