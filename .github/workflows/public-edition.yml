# Fetches BCB's public files each month and publishes the edition. Set the repository's Pages source to GitHub Actions.
# GitHub disables a public repository's schedule after 60 days without activity. The job stay-enabled enables it again
# on each run, which restarts that count. Should GitHub write that it has stopped anyway, enable it under Actions.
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
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install
        run: pip install --constraint constraints/current.txt .
      # A cache is dropped after a week without use, so the downloads are kept as an artifact. Any run can upload one
      # of that name, so only this workflow's own count. A fork's pull request may come from a branch of the same name.
      - name: Take the last downloads
        env:
          GH_TOKEN: ${{ github.token }}
          BRANCH: ${{ github.event.repository.default_branch }}
        run: |
          BRANCH=${BRANCH:-$GITHUB_REF_NAME}  # a schedule's event may not say, and only runs on the default branch
          runs=$(gh run list --workflow public-edition.yml --branch "$BRANCH" --status completed --json databaseId,event \
            --jq '.[] | select(.event == "schedule" or .event == "workflow_dispatch") | .databaseId')
          for run in $runs; do
            gh run download "$run" --name downloads --dir data && exit
          done
          echo "There are none, so this run starts afresh."
      - name: Fetch and build
        timeout-minutes: 300
        env:
          FETCH: ${{ vars.FETCH }}
        run: echo "$FETCH" | xargs custo public
      - name: Keep the downloads
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: downloads
          path: data
          include-hidden-files: true
          retention-days: 90
      - name: Write the site
        run: custo site --output site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  stay-enabled:
    runs-on: ubuntu-latest
    permissions:
      actions: write
    steps:
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh api --method PUT "repos/$GITHUB_REPOSITORY/actions/workflows/public-edition.yml/enable"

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
        uses: actions/deploy-pages@v5
