apiVersion: v1
kind: Namespace
metadata:
  name: macs
  labels:
    pod-security.kubernetes.io/enforce: restricted
