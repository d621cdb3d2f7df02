# The hub with replicas of every role. PostgreSQL and Redis (with maxmemory-policy noeviction) are yours to provide.
# Each pod keeps up to MACS_DATABASE_POOL (10) connections to PostgreSQL: 140 at the fewest replicas, 360 at the most.
#
# The Secret macs-secrets is not kept here. It needs the keys DATABASE_URL, REDIS_URL, MACS_SERVICE_SECRET and
# MACS_ADMIN_TOKEN. SMTP_URL there turns e-mail on.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: macs

# Where you pushed the image that the Dockerfile builds.
images:
  - name: macs-hub
    newName: registry.example.org/macs-hub
    newTag: 0.1.0

# Generated, so that a changed setting gives it a new name and rolls the pods.
configMapGenerator:
  - name: macs-settings
    literals:
      - MACS_COORDINATION_URL=http://macs-coordination:4001
      - MACS_PLANNING_URL=http://macs-planning:4002
      - MACS_LOGISTICS_URL=http://macs-logistics:4003
      - MACS_OPERATIONS_URL=http://macs-operations:4004
      - MACS_FINANCE_URL=http://macs-finance:4005
      # The ingress controller. Add one for each HTTP proxy in front of that.
      - MACS_TRUST_PROXY=1
      # The sender of e-mail.
      - MACS_MAIL_FROM=hub@example.org

resources:
  - namespace.yaml
  - network-policies.yaml
  - migrate.yaml
  - roles/gateway.yaml
  - roles/coordination.yaml
  - roles/planning.yaml
  - roles/logistics.yaml
  - roles/operations.yaml
  - roles/finance.yaml
  - roles/workers.yaml
  - ingress.yaml
