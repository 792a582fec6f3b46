watches:
  - Person.allInstances->select(civstat = married)
