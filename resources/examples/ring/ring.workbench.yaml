watches:
  - Node.allInstances->select(leader)
