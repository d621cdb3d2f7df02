# The annotations are ingress-nginx's, which passes WebSockets on unasked. Give another controller the same four rules.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: macs
  annotations:
    # Subscriptions stay open for days.
    nginx.ingress.kubernetes.io/proxy-read-timeout: '3600'
    nginx.ingress.kubernetes.io/proxy-send-timeout: '3600'
    # An SSE event must go out when it is written.
    nginx.ingress.kubernetes.io/proxy-buffering: 'off'
    # As large as MACS_MAX_IMPORT_BYTES.
    nginx.ingress.kubernetes.io/proxy-body-size: 50m
spec:
  ingressClassName: nginx
  tls:
    - hosts: [macs.example.org]
      secretName: macs-tls
  rules:
    - host: macs.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: macs-gateway
                port: { name: http }
