name: In production the limit of compressed air is 1 dB higher
dossier: ../../../dossiers/air-truck.yaml
with: {production: {same_mode: true}}
expect:
  r51-asep-2011: {results: {air_limit: 73}}
  r51-03-s8: {results: {air_limit: 73}}
