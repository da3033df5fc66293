apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: schedule-service
spec:
  scaleTargetRef:
    name: schedule-service
  minReplicaCount: 1
  # One for each partition of the topic. More would get no jobs.
  maxReplicaCount: 32
  # This decides how soon the first worker starts from zero. Above zero, the cluster's autoscaler asks, every 15 s by default.
  pollingInterval: 2
  cooldownPeriod: 300
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # A run lasts half a minute, so there is no time to grow in steps.
        scaleUp:
          stabilizationWindowSeconds: 0
          policies:
            - type: Pods
              value: 32
              periodSeconds: 15
        # One run tends to follow another, and the pod that is removed may be in a solve.
        scaleDown:
          stabilizationWindowSeconds: 300
          policies:
            - type: Percent
              value: 50
              periodSeconds: 60
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: configurations
        consumerGroup: schedule-service
        offsetResetPolicy: earliest
        # Jobs for each worker, the one that it is solving included. A run with work to give keeps at least four out for each.
        lagThreshold: "2"
        activationLagThreshold: "0"
