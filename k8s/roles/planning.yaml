apiVersion: apps/v1
kind: Deployment
metadata:
  name: macs-planning
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: planning }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: planning }
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise set variables such as MACS_GATEWAY_PORT, among the hub's own.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: planning }
      containers:
        - name: planning
          image: macs-hub
          args: [serve, --only, planning, --host, 0.0.0.0, --port, '4002']
          ports:
            - { name: http, containerPort: 4002 }
          envFrom:
            - configMapRef: { name: macs-settings }
          env:
            - name: DATABASE_URL
              valueFrom: { secretKeyRef: { name: macs-secrets, key: DATABASE_URL } }
            - name: REDIS_URL
              valueFrom: { secretKeyRef: { name: macs-secrets, key: REDIS_URL } }
            - name: MACS_SERVICE_SECRET
              valueFrom: { secretKeyRef: { name: macs-secrets, key: MACS_SERVICE_SECRET } }
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Requests go on arriving until every node has heard that the pod is leaving.
            preStop:
              exec: { command: [sleep, '5'] }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { cpu: '2', memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: tmp
          emptyDir: { sizeLimit: 1Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: macs-planning
spec:
  selector: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: planning }
  ports:
    - { name: http, port: 4002, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: macs-planning
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: macs-planning }
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: macs-planning
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: macs-hub, app.kubernetes.io/component: planning }
