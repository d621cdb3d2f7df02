# No pod of the hub can reach anything, or be reached, except as the policies after this one allow.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: macs-deny-by-default
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: macs-hub }
  policyTypes: [Ingress, Egress]
---
# By port, since only you know where these are. Narrow it to their addresses, and change the ports if yours differ.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: macs-to-dns-postgres-and-redis
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: macs-hub }
  policyTypes: [Egress]
  egress:
    - ports:
        - { port: 53, protocol: UDP }
        - { port: 53 }
        - { port: 5432 }
        - { port: 6379 }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: macs-gateway-from-ingress
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: gateway }
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: ingress-nginx }
      ports:
        - { port: 4000 }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: macs-gateway-and-workers-to-subgraphs
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: macs-hub }
    matchExpressions:
      - { key: app.kubernetes.io/component, operator: In, values: [gateway, workers] }
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: macs-hub }
      ports:
        - { port: 4001 }
        - { port: 4002 }
        - { port: 4003 }
        - { port: 4004 }
        - { port: 4005 }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: macs-subgraphs-from-gateway-and-workers
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: macs-hub }
    matchExpressions:
      - key: app.kubernetes.io/component
        operator: In
        values: [coordination, planning, logistics, operations, finance]
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: macs-hub }
            matchExpressions:
              - { key: app.kubernetes.io/component, operator: In, values: [gateway, workers] }
      ports:
        - { port: http }
---
# Webhooks and mail. The hub refuses private addresses itself, and this is a second fence: add here any range that you
# put in MACS_WEBHOOK_ALLOW, a private mail server, and other ports that receivers use.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: macs-workers-to-receivers
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: workers }
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
        - ipBlock: { cidr: '2000::/3' }
      ports:
        - { port: 80 }
        - { port: 443 }
        - { port: 465 }
        - { port: 587 }
---
# Prometheus reads /metrics from every role, with the administrator's token.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: macs-from-monitoring
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: macs-hub }
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: monitoring }
      ports:
        - { port: http }
