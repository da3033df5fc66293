apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: viva
spec:
  groups:
    - name: viva
      rules:
        - alert: VivaServiceDown
          expr: absent(viva_streams_open) or absent(viva_runs) or absent(viva_searches)
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: api-gateway, front-service or committee-service has no replica that answers.
        - alert: VivaRunsNotStarting
          expr: max(viva_runs{status="queued"}) > 0 and max(viva_runs{status="running"}) == 0
          for: 2m
          labels: {severity: critical}
          annotations:
            summary: Runs are queued and none is searched. Look at committee-service and Kafka.
        - alert: VivaJobsNotTaken
          expr: |
            sum(clamp_min(kafka_consumergroup_lag{consumergroup="schedule-service",topic="configurations"}, 0)) > 0
            unless sum(rate(viva_worker_jobs_total[10m])) > 0
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: Jobs wait and no worker finishes any, so nothing is proven. Look at schedule-service and KEDA.
        - alert: VivaIntakeBehind
          expr: max(viva_intake_backlog_seconds) > 10
          for: 2m
          labels: {severity: warning}
          annotations:
            summary: Results reach the fronts late. Look at PostgreSQL, or add a replica of front-service.
        - alert: VivaRunsFailing
          # A counter appears with its first count, which increase() does not see.
          expr: |
            increase(viva_runs_ended_total{status="failed"}[15m]) > 0
            or (viva_runs_ended_total{status="failed"} > 0 unless viva_runs_ended_total{status="failed"} offset 15m)
          labels: {severity: warning}
          annotations:
            summary: A run failed. Its "failure" says why.
        - alert: VivaDeadLetters
          expr: |
            increase(viva_dead_letters_total[15m]) > 0
            or (viva_dead_letters_total > 0 unless viva_dead_letters_total offset 15m)
          labels: {severity: warning}
          annotations:
            summary: A message was unreadable or invalid. It is in the topic dead-letters.
