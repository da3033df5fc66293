# For the CloudNativePG operator, which makes the Service viva-db-rw and the Secret viva-db-app.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: viva-db
spec:
  instances: 2
  bootstrap:
    initdb:
      database: viva
      owner: viva
  storage:
    size: 20Gi
  resources:
    requests:
      cpu: 250m
      memory: 1Gi
    limits:
      memory: 1Gi
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: viva-db
spec:
  podSelector:
    matchLabels:
      cnpg.io/cluster: viva-db
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: front-service
      ports:
        - port: 5432
    # Replication, and the operator's status checks.
    - from:
        - podSelector:
            matchLabels:
              cnpg.io/cluster: viva-db
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: cnpg-system
      ports:
        - port: 5432
        - port: 8000
