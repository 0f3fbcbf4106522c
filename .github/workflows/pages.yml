name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  deploy:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache@v6
        with:
          path: ~/.cache/sprintfit
          key: tools-${{ hashFiles('scripts/setup', 'Cargo.lock', 'compilers/**', 'static/app/clang-flags.js', 'tests/browser/package-lock.json') }}
      - id: pages
        uses: actions/configure-pages@v6
      - run: rustup update stable
      # This builds dist/ too, so what is published is what was tested.
      - run: scripts/test --release
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - id: deploy
        uses: actions/deploy-pages@v5
