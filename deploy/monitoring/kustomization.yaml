# For the Prometheus Operator, and a Grafana that loads labelled ConfigMaps, both in the namespace "monitoring".
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: viva
resources:
  - scraping.yaml
  - alerts.yaml
configMapGenerator:
  - name: viva-dashboard
    files:
      - dashboard.json
    options:
      disableNameSuffixHash: true
      labels:
        grafana_dashboard: "1"
