# Viva with a Kafka and a PostgreSQL that you already run. Create the Secret viva-db-app with a username and a password.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: viva
resources:
  - ../../kubernetes/services
configMapGenerator:
  - name: viva
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9092
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://postgres.example.org:5432/viva
