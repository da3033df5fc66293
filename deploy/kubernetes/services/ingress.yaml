apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: viva
  # For nginx. With another controller, turn off response buffering and allow long answers in its own way.
  annotations:
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-body-size: 11m
    # The session cookie holds the provider's tokens.
    nginx.ingress.kubernetes.io/proxy-buffer-size: 16k
spec:
  tls:
    - hosts: [viva.example.org]
      secretName: viva-tls
  rules:
    - host: viva.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: api-gateway
                port:
                  name: http
          - path: /q/metrics
            pathType: Prefix
            backend:
              service:
                name: nowhere
                port:
                  name: http
---
# An Ingress cannot refuse a path, but it can send it to a Service without pods.
apiVersion: v1
kind: Service
metadata:
  name: nowhere
spec:
  ports:
    - name: http
      port: 80
