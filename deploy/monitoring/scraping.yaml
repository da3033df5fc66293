apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: viva
spec:
  selector:
    matchLabels:
      app.kubernetes.io/part-of: viva
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 10s
---
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: viva-kafka-exporter
spec:
  selector:
    matchLabels:
      strimzi.io/name: viva-kafka-exporter
  podMetricsEndpoints:
    - port: tcp-prometheus
      path: /metrics
      interval: 10s
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: scraping
spec:
  podSelector: {}
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: 8081
        - port: 8082
        - port: 8083
        - port: 9404
