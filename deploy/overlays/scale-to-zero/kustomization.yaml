# No worker runs while there are no jobs. A run still gives schedules at once, and its proofs begin when a worker is up.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../kubernetes
patches:
  - target:
      kind: ScaledObject
    patch: |
      - op: replace
        path: /spec/minReplicaCount
        value: 0
