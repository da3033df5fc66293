apiVersion: apps/v1
kind: Deployment
metadata:
  name: schedule-service
spec:
  # KEDA sets the replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: schedule-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: schedule-service
    spec:
      terminationGracePeriodSeconds: 60
      containers:
        - name: service
          image: viva/schedule-service
          ports:
            - name: http
              containerPort: 8083
          resources:
            requests:
              cpu: "1"
              memory: 1536Mi
            limits:
              memory: 1536Mi
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: schedule-service
spec:
  maxUnavailable: 25%
  selector:
    matchLabels:
      app.kubernetes.io/name: schedule-service
