# Fetches BCB's public files each month and publishes the edition. Set the repository's Pages source to GitHub Actions.
name: Public edition

on:
  schedule:
    - cron: "17 9 6 * *"
  workflow_dispatch:

permissions:
  contents: read
  actions: read

concurrency: public-edition

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 330
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install
        run: pip install --constraint constraints/current.txt .
      # A cache is dropped after a week without use, so the downloads are kept as an artifact.
      - name: Take the last downloads
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh run download --name downloads --dir data || echo "There are none, so this run starts afresh."
      - name: Fetch and build
        timeout-minutes: 300
        env:
          FETCH: ${{ vars.FETCH }}
        run: echo "$FETCH" | xargs custo public
      - name: Keep the downloads
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: downloads
          path: data
          include-hidden-files: true
          retention-days: 90
      - name: Write the site
        run: custo site --output site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
